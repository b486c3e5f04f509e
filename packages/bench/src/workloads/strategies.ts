import { DESCRIPTORS, type StrategyDescriptor } from '@swapheap/gc';

/** The first built-in strategy that leaves no redirects. Its loads pay nothing, so the others are measured against it. */
export const RIVAL = DESCRIPTORS.find(({ leavesRedirects }) => !leavesRedirects) as StrategyDescriptor;

export const BUILT_IN_STRATEGIES: readonly string[] = DESCRIPTORS.map(({ name }) => name);

/** The names of the built-in strategies that pass a test. */
export const strategiesWhere = (test: (descriptor: StrategyDescriptor) => boolean): string[] =>
  DESCRIPTORS.filter(test).map(({ name }) => name);

/** The built-in strategies that remove their redirects between collections, so that no benchmark can keep one pending. */
export const CLEANING_UP: readonly string[] = strategiesWhere(
  ({ leavesRedirects, isClassic }) => leavesRedirects && !isClassic,
);
