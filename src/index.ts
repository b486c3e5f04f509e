export { adaptive, CompactingCollector, forwarding, handles, strategies, sweep } from '@swapheap/gc';
export * from '@swapheap/heap';
