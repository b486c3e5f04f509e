import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { badFile, type InputError, problemOf } from './errors.js';
import { loadedUserFiles } from './modules/load-module.js';

/** Whether two names lead to one regular file. The names cannot tell, because of links and of systems that ignore case. */
export function isSameFile(first: string, second: string): boolean {
  if (!fs.existsSync(first) || !fs.existsSync(second)) return false;
  const [a, b] = [first, second].map((path) => fs.statSync(path, { bigint: true }));
  if (!a.isFile() || a.dev !== b.dev || a.ino !== b.ino) return false;
  // Some network drives give every file the number 0.
  return a.ino !== 0n || fs.realpathSync.native(first) === fs.realpathSync.native(second);
}

/** Whether another file may take the place of this one. A device, a pipe or a link to nothing is written through. */
function isReplaceable(path: string): boolean {
  if (/^\/(dev\/(std|fd\/)|proc\/)/.test(resolve(path))) return false;
  // Without bigint, the stat of a pipe stops Node's next realpath from following links.
  const options = { throwIfNoEntry: false, bigint: true } as const;
  return fs.statSync(path, options)?.isFile() ?? !fs.lstatSync(path, options);
}

/** Opens a draft beside `target`, unless the folder takes no new files. */
function openDraft(target: string): { fd: number; path: string } | undefined {
  const earlier = fs.statSync(target, { throwIfNoEntry: false });
  if (earlier !== undefined) fs.accessSync(target, fs.constants.W_OK);
  const path = join(dirname(target), `.swapheap-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    return { fd: fs.openSync(path, 'wx', earlier?.mode), path };
  } catch (error) {
    if (['EACCES', 'EPERM', 'EROFS'].includes(String((error as NodeJS.ErrnoException).code))) return undefined;
    throw error;
  }
}

/** Writes `text` to a draft that then takes the file's place. Returns its open descriptor, or undefined if it cannot. */
function replace(file: string, text: string): number | undefined {
  if (!isReplaceable(file)) return undefined;
  const exists = fs.existsSync(file);
  const target = exists ? fs.realpathSync(file) : file;
  const draft = openDraft(target);
  if (draft === undefined) return undefined;
  try {
    fs.writeFileSync(draft.fd, text);
    // Some file systems report a full disk only now.
    if (exists) fs.fsyncSync(draft.fd);
    fs.renameSync(draft.path, target);
    return draft.fd;
  } catch (error) {
    fs.closeSync(draft.fd);
    fs.rmSync(draft.path, { force: true });
    // The text fits, but the file cannot be renamed over, as when it is mounted into a container by itself.
    if ((error as NodeJS.ErrnoException).syscall === 'rename') return undefined;
    throw error;
  }
}

export function cannotWrite(file: string, error: unknown): InputError {
  const isMissing = ['ENOENT', 'ENOTDIR'].includes(String((error as NodeJS.ErrnoException).code));
  return badFile(`cannot write ${file}: ${isMissing ? 'no such folder' : problemOf(error)}`);
}

/**
 * A file to create or overwrite. An earlier file stays whole until the first write has succeeded. Nothing is buffered,
 * so what was written is there however the process ends. Each failure names the file and the cause.
 */
export class OutputFile {
  private fd: number | undefined = undefined;

  constructor(private readonly file: string) {}

  write(text: string): void {
    try {
      if (this.fd === undefined) {
        if (loadedUserFiles().some((input) => isSameFile(input, this.file)))
          throw new Error('it is a part of the program, and would be overwritten; choose another name');
        this.fd = replace(this.file, text);
        if (this.fd !== undefined) return;
        this.fd = fs.openSync(this.file, 'w');
      }
      fs.writeFileSync(this.fd, text);
    } catch (error) {
      throw cannotWrite(this.file, error);
    }
  }

  close(): void {
    const { fd } = this;
    this.fd = undefined;
    try {
      if (fd !== undefined) fs.closeSync(fd);
    } catch (error) {
      throw cannotWrite(this.file, error);
    }
  }
}
