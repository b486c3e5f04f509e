// The playground's course. Each lesson is a built-in scenario, and the words that go before and after its steps.

/** In each text, what stands between backticks is shown as code. */
export interface Lesson {
  /** The name of its scenario. */
  readonly name: string;
  readonly title: string;
  /** The strategies in view when it opens: one, or two side by side. A phone shows the first. */
  readonly strategies: readonly string[];
  readonly question: string;
  readonly watch: string;
  readonly happened: string;
  /** One change to try. The program holds `from` exactly once. An empty `to` deletes it, and `outcome` says what to look for afterwards. */
  readonly change: {
    readonly from: string;
    readonly to: string;
    readonly outcome: string;
    /** The words in the program's captions and comments that the change makes false, and what to say instead. */
    readonly captions?: readonly (readonly [from: string, to: string])[];
  };
}

export const COURSE: readonly Lesson[] = [
  {
    name: 'tour',
    title: 'Marking',
    strategies: ['sweep'],
    question: 'How does a collector know which objects are garbage?',
    watch:
      'A root is a place that the collector knows of, made by `heap.root`. A plain variable is not one. In the collection, an object is white until it is found, then grey, and black once its references have been followed.',
    happened:
      'Marking followed references from the roots, and found the list. It never reached the ring, so both of the ring’s nodes were freed, although they referred to each other.',
    change: {
      from: 'ring.release();',
      to: '',
      outcome: 'The root `ring` leads marking to the ring, so nothing is freed and nothing moves.',
      captions: [
        ['Drop their root, and they are garbage all the same.', 'This time their root is kept.'],
        ['The cycle does not save the ring.', 'The ring’s root keeps it alive.'],
      ],
    },
  },
  {
    name: 'sliding',
    title: 'Sliding compaction',
    strategies: ['sweep'],
    question: 'Garbage leaves gaps in memory. How does the collector close them?',
    watch:
      'The arena is the row of words where objects lie. An object has a header word for its class and size, a word for an id if it ever needs one, and a word for each slot. Watch the toy’s address in each box’s `item` slot as the toy moves.',
    happened:
      'The collector marked the live objects, planned a new address for each, and slid them down in their old order. A reference is an address, so it also had to rewrite each reference to a moved object: both slots went from @10 to @6. The free space is now one stretch.',
    change: {
      from: 'const toy = heap.alloc(Toy);',
      to: 'const toy = heap.alloc(Toy);\n  heap.pin(toy);',
      outcome:
        'A pinned object may not move. The toy stays at @10, no slot is rewritten, and a gap is left before the toy.',
      captions: [
        ['and every reference follows.', 'but a pinned object stays where it is.'],
        ['then slide it down and rewrite the references to it.', 'then slide down all but the pinned toy.'],
        [
          'The gaps are gone. All free space is at the end, so a new object just takes the next words.',
          'A gap is left before the pinned toy, and a new object can fill it.',
        ],
      ],
    },
  },
  {
    name: 'rooting',
    title: 'The rooting rule',
    strategies: ['sweep'],
    question: 'Any allocation may collect. How does a program keep hold of its objects?',
    watch:
      'This heap is so small that making the string "value" starts a collection. Watch what keeps the string "key" alive meanwhile.',
    happened:
      'The collector sees roots, and cannot see JavaScript variables. The key had a root, so it survived. Whatever you still need after an allocation must be reachable from a root. To test a program for that, turn on `stress`, which collects at every allocation.',
    change: {
      from: "heap.root(heap.string('key'), 'key')",
      to: "heap.string('key')",
      outcome:
        'The key is freed while the value is made, and the program fails when it uses the key. The editor marks the three lines.',
      captions: [
        ['so the key gets a root.', 'and this time the key gets no root.'],
        ['The root keeps the key alive.', 'Nothing keeps the key alive.'],
        [
          'The value needs no root, since a call protects its own arguments.',
          'A call protects its own arguments, but the key has already been freed.',
        ],
      ],
    },
  },
  {
    name: 'henhouse',
    title: 'Become',
    strategies: ['sweep'],
    question: 'How can one object take another’s place, for everything that refers to it?',
    watch:
      'That operation is called become, and each strategy does it in its own way. Watch how `sweep()` finds the references to the shared egg.',
    happened:
      'Nothing records who refers to an object, so `sweep()` checked every root and every word, and rewrote the three references to the egg. The larger the heap, the more that costs. The next lessons show how to avoid it.',
    change: {
      from: 'becomeForward',
      to: 'become',
      outcome:
        '`becomeForward` goes one way, but `become` swaps. The root `hen` now reaches the egg, so nothing is freed.',
      captions: [
        [
          'Now the shared egg becomes the hen: every reference to it must reach her.',
          'Now the shared egg and the hen swap: every reference to one must reach the other.',
        ],
        ['Collect: the old egg is garbage.', 'Collect: the root hen now holds the old egg, so nothing is garbage.'],
      ],
    },
  },
  {
    name: 'handle-table',
    title: 'Handles',
    strategies: ['handles', 'sweep'],
    question: 'Can an object move, or be swapped, without changing the references to it?',
    watch:
      'Under `handles()` a slot holds a handle, such as h2, and entry h2 of the table holds the address. Watch the box’s two slots, and compare `sweep()`, where a slot holds the address itself.',
    happened:
      'The cat moved, and only its table entry changed. The become swapped two entries. Both slots held h2 throughout, where `sweep()` rewrote them twice. The price is a table entry for each object, and a look in the table at every access.',
    change: {
      from: 'heap.become(cat, dog);',
      to: "heap.root(heap.array([cat, cat, cat]), 'more');\n  heap.become(cat, dog);",
      outcome:
        'With three more references to the cat, the become under `sweep()` rewrites 7 references, not 4. Under `handles()` it still changes 2 entries.',
    },
  },
  {
    name: 'forwarders',
    title: 'Forwarders',
    strategies: ['forwarding', 'sweep'],
    question: 'Can a become be quick with no table, by repairing the references later?',
    watch:
      'Under `forwarding()`, watch the egg’s own words, and when each nest’s `bird` slot changes. `sweep()` changes both slots at once.',
    happened:
      'The become only overwrote the egg with a forwarder, which held the hen’s address. A load repaired the north nest. Marking repaired the south nest, and the forwarder was freed. The price is the read barrier: until that collection, every load had to test for a forwarder.',
    change: {
      from: 'heap.collect();',
      to: '',
      outcome:
        'Under `forwarding()` the south nest still holds @0, the forwarder’s address, so the forwarder and the read barrier must stay.',
      captions: [
        [
          'Collect. Marking repairs any reference that no load has repaired, so the forwarder is then garbage.',
          'No collection comes, so nothing repairs the south nest, and the forwarder must stay.',
        ],
      ],
    },
  },
  {
    name: 'clean-up',
    title: 'When to clean up',
    strategies: ['adaptive', 'forwarding'],
    question: 'If no collection comes, must every load pay for the read barrier for ever?',
    watch:
      '`adaptive()` leaves a forwarder, as `forwarding()` does, but counts the loads that test for one. Watch the bar fill as their cost nears the price of one sweep.',
    happened:
      'After about 8,500 loads the barrier had cost as much as a sweep, so `adaptive()` swept: it repaired the south nest and turned the barrier off. The last 3,500 loads paid nothing. Under `forwarding()` all 12,000 paid, and the barrier is still on.',
    change: {
      from: '12_000',
      to: '5_000',
      outcome:
        'The cost never reaches the price, so there is no clean-up. For so few loads, the barrier is cheaper than a sweep.',
      captions: [
        ['mounts until one sweep is worth its price.', 'mounts, but never reaches the price of a sweep.'],
        ['12,000 times', '5,000 times'],
      ],
    },
  },
  {
    name: 'side-table',
    title: 'Weakness',
    strategies: ['sweep'],
    question: 'How can a table keep state for an object without keeping that object alive?',
    watch:
      'An ephemeron holds a key and a value. Watch marking: it follows the value only once it has found the key by another way.',
    happened:
      'While a root held the key, the ephemeron kept the state alive. Without that root, the key and the state were both freed, although the state referred to the key.',
    change: {
      from: 'heap.ephemeron(key, heap.alloc(State, [key]))',
      to: 'heap.array([key, heap.alloc(State, [key])])',
      outcome: 'An array holds its slots strongly, so the last collection frees nothing. That is a leak.',
      captions: [
        [
          'State kept in an ephemeron follows its key, and dies with it.',
          'State kept in an array follows its key, and keeps the key alive.',
        ],
        ['An ephemeron keeps state', 'An array keeps state'],
        [
          'Only the entry and its state refer to it now, and they do not count, so both are freed.',
          'The array still holds the key and its state, so neither is freed.',
        ],
      ],
    },
  },
  {
    name: 'generations',
    title: 'Generations',
    strategies: ['sweep'],
    question: 'Most objects die young. Can a collection skip the old ones?',
    watch:
      'Watch the boundary between old and young in the arena. When an old object is given a reference to a young one, the write barrier remembers that slot.',
    happened:
      'Young collections began from the roots and the remembered slot, and read nothing else that was old. That made them cheap, but only a full collection could free the old attic.',
    change: {
      from: 'attic.release();',
      to: 'attic.release();\n  heap.collect();',
      outcome:
        'The full collection frees the attic at once, but makes the note old. The become must then sweep the old words too.',
      captions: [
        [
          'A young collection reads nothing old but the remembered slot. So it cannot tell that the attic is garbage.',
          'Drop the attic. A full collection frees it, and makes the note old, so the young collection has nothing to do.',
        ],
        [
          'Both are young, so even a sweep can pass over the old objects.',
          'The first note is old, so a sweep must read the old objects too.',
        ],
        [
          'Only a full collection frees the old attic.',
          'Only a full collection frees the first note, since it is old.',
        ],
      ],
    },
  },
  {
    name: 'own-strategy',
    title: 'Write your own strategy',
    strategies: ['mine', 'sweep'],
    question: 'What must a strategy do, so that a become misses no reference?',
    watch:
      'The class `Mine` is a whole strategy, and it runs beside `sweep()`. Watch it rewrite a root, a field and a weak slot.',
    happened:
      '`Mine` looked at every root and every slot, and rewrote the three references to the egg. Then the heap’s verifier checked that every reference reached what it should.',
    change: {
      from: '!layout.hasSlots(words[at])',
      to: '!layout.hasSlots(words[at]) || layout.isWeak(words[at])',
      outcome: 'The strategy now skips weak arrays, and the verifier shows the slot that still reaches the egg.',
      captions: [
        [
          'which may only look like references.',
          'which may only look like references. Skipping weak arrays too is a mistake.',
        ],
      ],
    },
  },
];

/** The name of the example that is a lesson's program with its change made. */
export const changedNameOf = ({ name }: Lesson): string => `${name}-changed`;

/** A lesson's program with its change made, and with captions that are true of the change. */
export const changedTextOf = ({ change: { from, to, captions = [] } }: Lesson, text: string): string =>
  [[from, to], ...captions].reduce((changed, [before, after]) => changed.replace(before, () => after), text);

export const titleOf = (lesson: Lesson): string => `${COURSE.indexOf(lesson) + 1}. ${lesson.title}`;

export const lessonOf = (example: string): Lesson | undefined =>
  COURSE.find((lesson) => example === lesson.name || example === changedNameOf(lesson));
