/** A place in code as the engine knows it, before any source map. */
export interface CallSite {
  readonly script: string;
  readonly line: number;
  readonly column: number;
}

/** The numbers of frames to try. Each frame costs time, and the program's own frame is usually near the top. */
const DEPTHS = [9, 60];
/** Matches the script, line and column in one line of a stack, as V8 writes it or as other engines do. */
const FRAME = /^\s+at (?:async )?(?:.*? \()?(.*):(\d+):(\d+)\)?$|^[^@]*@(.*):(\d+):(\d+)$/;

const asFrames = (_error: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;

/** The frames of a stack that is text, innermost first. */
function callSitesIn(stack: unknown, isWanted: (script: string) => boolean): CallSite[] {
  return (typeof stack === 'string' ? stack.split('\n') : []).flatMap((text) => {
    const [script, line, column] =
      FRAME.exec(text)
        ?.slice(1)
        .filter((part) => part !== undefined) ?? [];
    return script !== undefined && isWanted(script) ? { script, line: Number(line), column: Number(column) } : [];
  });
}

/**
 * Where an error was thrown, innermost first. V8 turns a stack into text only when the stack is first read. Until then
 * the frames themselves can be had, even if the program has changed the format of stacks.
 */
export function callSitesOf(
  error: Error,
  isWanted: (script: string) => boolean,
): { sites: CallSite[]; areFromText: boolean } {
  const { prepareStackTrace } = Error;
  let frames: NodeJS.CallSite[] | undefined;
  Error.prepareStackTrace = (each, all): unknown => {
    frames = all;
    return prepareStackTrace?.(each, all) ?? [each, ...all].join('\n    at ');
  };
  try {
    const { stack } = error;
    return {
      sites: frames?.flatMap((frame) => siteOf(frame, isWanted) ?? []) ?? callSitesIn(stack, isWanted),
      areFromText: frames === undefined,
    };
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

function siteOf(frame: NodeJS.CallSite, isWanted: (script: string) => boolean): CallSite | undefined {
  const script = frame.getScriptNameOrSourceURL();
  return script && isWanted(script)
    ? { script, line: frame.getLineNumber() ?? 1, column: frame.getColumnNumber() ?? 1 }
    : undefined;
}

/**
 * Up to `most` frames from wanted scripts, innermost first, among the callers of `above`. The list ends at the first
 * caller from another script, because whatever ran the program is no part of it.
 */
export function currentCallSites(
  above: (...args: never[]) => unknown,
  isWanted: (script: string) => boolean,
  most: number,
): CallSite[] {
  let sites: CallSite[] = [];
  for (const depth of DEPTHS) {
    const stack = stackAbove(above, depth + most - 1);
    if (!Array.isArray(stack)) return callSitesIn(stackAbove(above, DEPTHS[1]), isWanted).slice(0, 1);
    sites = [];
    for (const frame of stack as NodeJS.CallSite[]) {
      const site = siteOf(frame, isWanted);
      const isOver =
        site === undefined ? sites.length > 0 && frame.getScriptNameOrSourceURL() : sites.push(site) === most;
      if (isOver) return sites;
    }
  }
  return sites;
}

/** Returns V8's frames as objects, which saves turning them into text. Any other engine gives only text. */
function stackAbove(above: (...args: never[]) => unknown, depth: number): unknown {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: unknown } = {};
  if (Error.captureStackTrace === undefined) return new Error().stack;
  try {
    Error.prepareStackTrace = asFrames;
    Error.stackTraceLimit = depth;
    Error.captureStackTrace(holder, above);
    return holder.stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}
