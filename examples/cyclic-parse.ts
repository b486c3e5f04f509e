// Reads lists in which "&name" labels a list and "*name" refers to it, even from inside. An array's length is known
// only at its end, so references to an unfinished one get a placeholder, which then becomes it.
import { type Heap, int, type Root, type Value } from 'swapheap';

export function parse(heap: Heap, source: string): Value {
  const Placeholder = heap.defineClass('Placeholder', { proxy: true });
  const tokens = source.match(/[[\]]|[^\s,[\]]+/g) ?? [];
  const labels = new Map<string, Root>();

  function read(): Value {
    const token = tokens.shift();
    if (token === undefined) throw new SyntaxError('The text ends too soon.');
    if (token.startsWith('&')) {
      const placeholder = heap.root(heap.alloc(Placeholder));
      labels.set(token.slice(1), placeholder);
      heap.becomeForward(placeholder, read());
      return placeholder.value;
    }
    if (token.startsWith('*')) {
      const labelled = labels.get(token.slice(1));
      if (labelled === undefined) throw new SyntaxError(`Nothing is labelled ${token}.`);
      return labelled.value;
    }
    if (token !== '[') return int(Number(token));
    const items: Root[] = [];
    while (tokens[0] !== ']') items.push(heap.root(read()));
    tokens.shift();
    return heap.array(items);
  }

  return heap.scope(read);
}

export default function cyclicParse(heap: Heap): void {
  console.log(heap.inspect(parse(heap, '&family [&elder [1, *family], [2, *family, *elder]]')));
}
