// The playground's course. Each lesson is a built-in scenario, and the words that go before and after its steps.

/** In each text, what stands between backticks is shown as code. */
export interface Lesson {
  /** That of its scenario. */
  readonly name: string;
  readonly title: string;
  /** The strategies in view when it opens: one, or two side by side. */
  readonly strategies: readonly string[];
  readonly question: string;
  readonly watch: string;
  readonly happened: string;
  /** One change to try. The program holds `from` exactly once, and `outcome` says what to look for afterwards. */
  readonly change: { readonly from: string; readonly to: string; readonly outcome: string };
}

export const COURSE: readonly Lesson[] = [
  {
    name: 'tour',
    title: 'Marking',
    strategies: ['sweep'],
    question: 'How does a collector know which objects are garbage?',
    watch: 'In the collection, an object turns grey when it is found, and black when its references have been read.',
    happened: 'Marking began at the roots and never reached the ring, so the ring was freed.',
    change: { from: 'ring.release();', to: '// The ring keeps its root.', outcome: 'Nothing is freed.' },
  },
];
