/** The workload whose points are the programs that decide the answer. */
export const PROGRAMS = 'heap-programs';

/** What each of those programs does, for a reader of the answer. */
export const PROGRAM_SUMMARIES = {
  'no-become': 'reads, writes and allocates',
  'one-become': 'the same after a single become, with little allocation',
  'smalltalk-80': 'grows small, young collections by two-way become',
  squeak: 'now and then reshapes 1,000 old objects in one call',
  proxies: 'often replaces a placeholder by one-way become',
  'your-two-way': 'grows collections by two-way become, at your rate',
  'your-one-way': 'replaces placeholders by one-way become, at your rate',
} as const;

export type ProgramName = keyof typeof PROGRAM_SUMMARIES;

/** Whether a program runs at the rate that the user gave. If there are such programs, they alone decide. */
export const isAtGivenRate = (name: string): boolean => name.startsWith('your-');
