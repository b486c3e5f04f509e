// A small ring of accounts, in a larger heap, is edited in a transaction that is always rolled back.
import { beginTransaction, changeClass, type Heap, int, NIL, toInt } from '@swapheap/heap';
import { check, type Experiment, MIB, mix, program, type Trial, type WorkloadContext } from '../workload.js';
import { baselinesFrom, type Indirection, type Replaceable } from './indirection.js';

const ACCOUNTS = 20;
const BYSTANDERS = 20_000;
const TRANSACTIONS = 100;

interface Ledger {
  /** Zeroes one account and closes another, then takes it all back. */
  tryEdit(zeroed: number, closed: number): void;
  balanceOf(account: number): number;
}

function trialOf(ledger: Ledger, { random }: WorkloadContext): Trial {
  return {
    run(): number {
      let checksum = 0;
      for (let count = 0; count < TRANSACTIONS; count++) {
        const edited = [random(ACCOUNTS), random(ACCOUNTS)];
        ledger.tryEdit(edited[0], edited[1]);
        check(
          edited.every((account) => ledger.balanceOf(account) === account + 1),
          'an edit was not undone',
        );
        checksum = edited.map(ledger.balanceOf).reduce(mix, checksum);
      }
      return checksum;
    },
  };
}

function onHeap(heap: Heap): Ledger {
  const Account = heap.defineClass('Account', { fields: ['next', 'balance'] });
  const Closed = heap.defineClass('Closed', { fields: ['next'] });
  const bystanders = heap.root(NIL);
  for (let count = 0; count < BYSTANDERS; count++) bystanders.value = heap.alloc(Account, [bystanders, int(0)]);
  const accounts = Array.from({ length: ACCOUNTS }, (_, index) =>
    heap.root(heap.alloc(Account, [NIL, int(index + 1)])),
  );
  for (const [index, account] of accounts.entries()) heap.set(account, 'next', accounts[(index + 1) % ACCOUNTS]);
  return {
    tryEdit(zeroed: number, closed: number): void {
      const transaction = beginTransaction(heap, accounts[0]);
      heap.set(accounts[zeroed], 'balance', int(0));
      changeClass(heap, accounts[closed], Closed);
      transaction.rollback();
    },
    balanceOf: (account) => toInt(heap.get(accounts[account], 'balance')),
  };
}

interface PlainAccount {
  next: Replaceable<PlainAccount>;
  balance?: number;
}

function inJavaScript({ wrap, open, retarget }: Indirection): Ledger {
  const accounts = Array.from({ length: ACCOUNTS + BYSTANDERS }, (_, index) =>
    wrap<PlainAccount>({ next: {}, balance: index + 1 }),
  );
  for (let index = 0; index < ACCOUNTS; index++) open(accounts[index]).next = accounts[(index + 1) % ACCOUNTS];
  return {
    tryEdit(zeroed: number, closed: number): void {
      const saved = new Map<Replaceable<PlainAccount>, PlainAccount>();
      for (let account = accounts[0]; !saved.has(account); account = open(account).next) {
        saved.set(account, { next: open(account).next, balance: open(account).balance });
      }
      open(accounts[zeroed]).balance = 0;
      retarget<PlainAccount>(accounts[closed], { next: open(accounts[closed]).next });
      for (const [account, contents] of saved) retarget(account, contents);
    },
    balanceOf: (account) => open(accounts[account]).balance as number,
  };
}

export const rollback: Experiment = program({
  name: 'rollback',
  group: 'with-become',
  description: '100 transactions on 20 objects among 20,000, each changing a class and rolling back',
  maxBytes: 2 * MIB,
  prepare: (heap, context) => trialOf(onHeap(heap), context),
  baselines: baselinesFrom((indirection, context) => trialOf(inJavaScript(indirection), context)),
});
