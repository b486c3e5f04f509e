/** The URLs of the running copy of swapheap, by the names that a module may import them under. */
export type OwnModules = ReadonlyMap<string, readonly string[]>;

export function ownModules(): OwnModules {
  const heap = import.meta.resolve('@swapheap/heap');
  const gc = import.meta.resolve('@swapheap/gc');
  const own = new Map(Object.entries({ swapheap: [heap, gc], '@swapheap/heap': [heap], '@swapheap/gc': [gc] }));
  try {
    const trace = [import.meta.resolve('@swapheap/trace')];
    return own.set('@swapheap/trace', trace).set('swapheap/trace', trace);
  } catch {
    // The trace package lies above this one, and need not be installed.
    return own;
  }
}
