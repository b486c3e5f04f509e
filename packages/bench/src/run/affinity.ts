// Two cores of one machine can differ in speed by half, for seconds on end, and the system keeps each sleeping process
// on the core that it last used. Taking turns is then not enough: the workers must take them on the same core.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** The cores that this process may use, as Linux lists them; none on other systems. */
function allowedCores(): number[] {
  try {
    const list = /^Cpus_allowed_list:\s*(\S+)/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1] ?? '';
    return list.split(',').flatMap((range) => {
      const [first, last = first] = range.split('-').map((text) => Number.parseInt(text, 10));
      return Array.from({ length: last - first + 1 }, (_, index) => first + index);
    });
  } catch {
    return [];
  }
}

/**
 * Runs `task` with the main threads of these processes held on one core, where `taskset` exists. V8's helper threads
 * stay free, so a baseline keeps its parallel collector. Each `choice` is a different core, as far as there are cores.
 */
export async function onOneCore(pids: readonly number[], choice: number, task: () => Promise<void>): Promise<void> {
  const cores = allowedCores();
  const allow = (some: readonly number[]): void => {
    if (cores.length < 2) return;
    for (const pid of pids) spawnSync('taskset', ['-cp', some.join(), String(pid)], { stdio: 'ignore' });
  };
  allow([cores[choice % cores.length]]);
  await task();
  allow(cores);
}
