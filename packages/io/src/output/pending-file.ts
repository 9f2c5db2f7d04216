import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** These lead to a file that the shell has opened, which must be written to and not replaced. */
const OPEN_DESCRIPTOR = /^\/dev\/(stdout|stderr|fd\/)|^\/proc\//;

/** A file that is written under a hidden name beside its destination, where a rename is atomic. */
export class PendingFile {
  private readonly path: string;
  private descriptor: number | undefined;
  private move: Readonly<{ from: string; to: string }> | undefined;
  private firstNewFolder: string | undefined;

  constructor(path: string) {
    this.path = resolve(path);
  }

  open(): void {
    const old = statSync(this.path, { throwIfNoEntry: false, bigint: true });
    if (old !== undefined && (!old.isFile() || OPEN_DESCRIPTOR.test(this.path))) {
      // Renaming over a device or a pipe would destroy it.
      this.descriptor = openSync(this.path, 'a');
      return;
    }
    if (old === undefined) this.firstNewFolder = mkdirSync(dirname(this.path), { recursive: true });
    else accessSync(this.path, constants.W_OK);
    const to = old === undefined ? this.path : realpathSync(this.path);
    for (let attempt = 0; this.descriptor === undefined; attempt++) {
      const from = join(dirname(to), `.${basename(to).slice(0, 50)}.${process.pid}-${attempt}.part`);
      try {
        this.descriptor = openSync(from, 'wx');
        this.move = { from, to };
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      }
    }
    if (old !== undefined) fchmodSync(this.descriptor, Number(old.mode));
  }

  write(data: string | Uint8Array): void {
    // Unlike `writeSync`, this goes on after a short write, which is how a filling disk first shows.
    writeFileSync(this.descriptor!, data);
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  commit(): void {
    if (this.move !== undefined) renameSync(this.move.from, this.move.to);
    this.move = undefined;
    this.firstNewFolder = undefined;
  }

  /** Removes what was made for this file. It never throws, since another error is already on its way. */
  discard(): void {
    const attempt = (step: () => void): void => {
      try {
        step();
      } catch {
        // A folder that someone else has written to stays.
      }
    };
    const { move, firstNewFolder } = this;
    attempt(() => this.close());
    if (move !== undefined) attempt(() => rmSync(move.from));
    if (firstNewFolder === undefined) return;
    for (let folder = dirname(this.path); folder.startsWith(firstNewFolder); folder = dirname(folder))
      attempt(() => rmdirSync(folder));
  }
}
