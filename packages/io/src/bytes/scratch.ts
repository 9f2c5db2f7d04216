import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '@x/config';

const open = new Set<Scratch>();
const removeAll = (): void => {
  for (const scratch of open) scratch.remove();
};

/** A private temporary folder, made on first use and removed at the latest when the process exits. */
export class Scratch {
  #folder: string | undefined;
  #files = 0;

  /** A path in the folder that nothing uses yet. */
  newPath(): string {
    if (this.#folder === undefined) {
      try {
        this.#folder = mkdtempSync(join(tmpdir(), 'rehearse-'));
      } catch (error) {
        throw fileError(error, tmpdir(), 'write');
      }
      if (open.size === 0) process.on('exit', removeAll);
      open.add(this);
    }
    return join(this.#folder, String(++this.#files));
  }

  /** Makes a file of what `fill` writes, and gives its path. */
  async write(fill: (write: (piece: string | Uint8Array) => void) => Promise<void> | void): Promise<string> {
    const path = this.newPath();
    const descriptor = openSync(path, 'wx');
    let pending = '';
    const flush = (piece: string | Uint8Array): void => {
      try {
        writeFileSync(descriptor, piece);
      } catch (error) {
        throw fileError(error, path, 'write');
      }
      pending = '';
    };
    try {
      await fill((piece) => {
        if (typeof piece === 'string') pending += piece;
        if (typeof piece !== 'string' || pending.length >= 2 ** 16) flush(pending);
        if (typeof piece !== 'string') flush(piece);
      });
      flush(pending);
      return path;
    } finally {
      closeSync(descriptor);
    }
  }

  copy(pieces: AsyncIterable<Uint8Array | string>): Promise<string> {
    return this.write(async (write) => {
      for await (const piece of pieces) write(piece);
    });
  }

  remove(): void {
    if (this.#folder !== undefined) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = undefined;
    if (open.delete(this) && open.size === 0) process.off('exit', removeAll);
  }
}
