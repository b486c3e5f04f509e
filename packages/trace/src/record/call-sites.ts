/** A place in code as the engine knows it, before any source map. */
export interface CallSite {
  readonly script: string;
  readonly line: number;
  readonly column: number;
}

/** Taking a stack costs time for each frame, and most calls of the heap are shallow. */
const DEPTHS = [9, 60];
/** The ends of V8's frames, and of other engines'. */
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
 * Where an error was thrown, innermost first. V8 makes text of a stack only when it is first read, so unless that has
 * happened, this sees the frames themselves, whatever the program has since done to the format of stacks.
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
 * The innermost frames outside `above` whose scripts are wanted, up to `most`. They end where other code called them, since
 * whatever ran the program is no part of it.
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

/** V8's frames themselves, which saves making text of them; text from any other engine. */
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
