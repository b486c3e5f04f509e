import { readFileSync } from 'node:fs';
import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

interface Entry {
  /** An installed package is left to Node, apart from its imports of swapheap. */
  readonly isPackage: boolean;
  /** The generation that first loaded it. */
  readonly since: number;
  /** What it held when it was loaded. Two writes can share a timestamp, so only the text tells of a change. */
  readonly text?: string | undefined;
}

type News = { readonly generation: number } | { readonly path: string; readonly entry: Entry };

function textOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return undefined;
  }
}

/**
 * The files that users' modules have reached. Hooks apply to a whole process, and this keeps them off the rest of it.
 * Where hooks run on a thread of their own, each thread has a copy, and `port` keeps the two alike.
 */
export class UserFiles {
  private readonly entries = new Map<string, Entry>();
  private current = 0;

  constructor(private readonly port?: MessagePort) {}

  /** Node never forgets an ES module, so to see a change the files are loaded anew, as a new generation. */
  get generation(): number {
    this.catchUp();
    return this.current;
  }

  isReached(path: string): boolean {
    return this.entryOf(path) !== undefined;
  }

  isUsers(path: string): boolean {
    return this.entryOf(path)?.isPackage === false;
  }

  isReloaded(path: string): boolean {
    const entry = this.entryOf(path);
    return entry?.isPackage === false && entry.since < this.current;
  }

  /** Notes that `specifier` led to `path`. With no `parent`, it is a module that the user named. */
  add(path: string, specifier: string, parent?: string): void {
    if (this.isReached(path) && (parent !== undefined || this.isUsers(path))) return;
    const isBeside = specifier.startsWith('.') && !specifier.includes('node_modules');
    const isUsers = parent === undefined || (this.isUsers(parent) && (isBeside || !path.includes('node_modules')));
    this.tell({ path, entry: { isPackage: !isUsers, since: this.current, text: isUsers ? textOf(path) : undefined } });
  }

  paths(): string[] {
    return this.usersEntries().map(([path]) => path);
  }

  hasChanged(): boolean {
    return this.usersEntries().some(([path, { text }]) => text !== textOf(path));
  }

  /** Starts a generation, and returns the files that it will load anew. */
  renew(): string[] {
    this.tell({ generation: this.generation + 1 });
    return this.usersEntries().map(([path, entry]) => {
      this.tell({ path, entry: { ...entry, text: textOf(path) } });
      return path;
    });
  }

  private usersEntries(): [string, Entry][] {
    this.catchUp();
    return [...this.entries].filter(([, { isPackage }]) => !isPackage);
  }

  private entryOf(path: string): Entry | undefined {
    this.catchUp();
    return this.entries.get(path);
  }

  private tell(news: News): void {
    this.apply(news);
    this.port?.postMessage(news);
  }

  private catchUp(): void {
    if (this.port === undefined) return;
    for (let next = receiveMessageOnPort(this.port); next; next = receiveMessageOnPort(this.port)) {
      this.apply(next.message);
    }
  }

  private apply(news: News): void {
    if ('generation' in news) this.current = news.generation;
    else this.entries.set(news.path, news.entry);
  }
}
