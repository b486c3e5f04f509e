// An edit fails halfway. Rolling back restores the very same objects, so links from outside stay right.
import { beginTransaction, changeClass, type Heap, int } from 'swapheap';

export default function rollback(heap: Heap): void {
  const Order = heap.defineClass('Order', { fields: ['lines'] });
  const Line = heap.defineClass('Line', { fields: ['order', 'quantity'] });
  const Cancelled = heap.defineClass('Cancelled', { fields: ['order'] });
  const order = heap.root(heap.alloc(Order));
  const line = heap.root(heap.alloc(Line, [order, int(2)]));
  heap.set(order, 'lines', heap.array([line]));

  const transaction = beginTransaction(heap, order);
  changeClass(heap, line, Cancelled);
  const longer = heap.array([line, heap.alloc(Line, [order, int(99)])]);
  heap.replace(heap.get(order, 'lines'), longer);
  console.log(heap.inspect(order));

  transaction.rollback();
  console.log(heap.inspect(order));
  console.log(`the line held outside is a ${heap.classOf(line).name}`);
}
