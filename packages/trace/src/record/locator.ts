import type { SourceFile, Where } from '../format.js';
import { type CallSite, callSitesOf, currentCallSites } from './call-sites.js';

/** What turns a place in a script into a line of the user's source. */
export interface Sources {
  isUsers(script: string): boolean;
  /** `isFromText` says that the site was read from a stack's text, where source maps may be applied already. */
  originOf(site: CallSite, isFromText: boolean): { readonly file: SourceFile; readonly line: number };
  /** Says where the program is, or where it threw `error`, under an engine whose stacks cannot tell. */
  trackedSite?(error?: Error): CallSite | undefined;
}

/** A line, if one is known, and the lines that led there, such as `main.ts:10`. */
export type Location = Where & { readonly callers?: string[] };

const MOST_CALLERS = 2;

/** Says where in the user's program something happens, in a trace's terms. */
export class Locator {
  private readonly numbers = new Map<SourceFile, number>();
  private readonly isUsers = (script: string): boolean => this.sources.isUsers(script);

  constructor(private readonly sources: Sources) {}

  /** Where the program is, outside the call of `above`. */
  here(above: (...args: never[]) => unknown, withCallers: boolean): Location {
    const tracked = this.sources.trackedSite?.();
    return this.locationOf(
      tracked ? [tracked] : currentCallSites(above, this.isUsers, withCallers ? 1 + MOST_CALLERS : 1),
      false,
    );
  }

  /** Where an error was thrown. */
  ofError(error: unknown): Location {
    if (!(error instanceof Error)) return {};
    const { sites, areFromText } = callSitesOf(error, this.isUsers);
    return this.locationOf(
      [sites[0] ?? this.sources.trackedSite?.(error), ...sites.slice(1, 1 + MOST_CALLERS)],
      areFromText,
    );
  }

  private locationOf([site, ...outer]: readonly CallSite[], areFromText: boolean): Location {
    const callers = outer
      .map((each) => this.sources.originOf(each, areFromText))
      // Whatever ran the program is no part of it.
      .flatMap(({ file, line }) => (file.name.startsWith('../') ? [] : `${file.name}:${line}`));
    return { ...this.describe(site, areFromText), ...(callers.length > 0 && { callers }) };
  }

  private describe(site: CallSite | undefined, isFromText: boolean): Where | undefined {
    if (site === undefined) return undefined;
    const { file, line } = this.sources.originOf(site, isFromText);
    const known = this.numbers.get(file);
    const source = known ?? this.numbers.size;
    if (known === undefined) this.numbers.set(file, source);
    return { line, ...(source > 0 && { source }), ...(known === undefined && { file }) };
  }
}
