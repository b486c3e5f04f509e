// Runs an example: npm run example -- lisp handles
import { type Collector, Heap, strategies } from 'swapheap';

const STRATEGIES: Readonly<Record<string, () => Collector>> = strategies;
const EXAMPLES = ['cyclic-parse', 'lazy-load', 'hot-reload', 'rollback', 'lisp'];

const [name = '', strategy = 'forwarding'] = process.argv.slice(2);
if (!EXAMPLES.includes(name) || !Object.hasOwn(STRATEGIES, strategy)) {
  console.error(`Usage: npm run example -- ${EXAMPLES.join('|')} [${Object.keys(STRATEGIES).join('|')}]`);
  process.exit(2);
}
const example: { default: (heap: Heap) => void } = await import(`./${name}.js`);
example.default(new Heap(STRATEGIES[strategy]()));
