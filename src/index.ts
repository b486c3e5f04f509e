export * from '@swapheap/gc';
export * from '@swapheap/heap';
