// The targets for whole programs.
import { gcBenchPoint, STANDARD } from '../programs/gcbench.js';
import { interpreter } from '../programs/interpreter.js';
import { withTargets } from './target.js';

const standard = gcBenchPoint(STANDARD, 3);

export const gcBench = withTargets(
  'target-gcbench',
  'GCBench, in 3 times its peak live bytes',
  [standard],
  [{ names: ['GCBench', 'plain objects'], point: standard, over: 'plain', limit: 'gcBench' }],
);

const [interpreterPoint] = interpreter.points({ full: false, graph: undefined });
const withCheck = { ...interpreterPoint, label: 'checked', checked: true, baselines: {} };
const withoutCheck = { ...withCheck, label: 'unchecked', checked: false, joinsPrevious: true };

export const checked = withTargets(
  'target-checked',
  'An interpreter, with and without the check for stale Values',
  [withCheck, withoutCheck],
  [{ names: ['An interpreter, checked', 'unchecked'], point: withCheck, over: withoutCheck, limit: 1.4 }],
);
