import { closeSync, fstatSync, ftruncateSync, openSync, write } from 'node:fs';
import { open } from 'node:fs/promises';
import { promisify } from 'node:util';
import { ifMissing, replaceFile } from './durable.js';

const LINES_PER_WRITE = 1000;

// The line break comes first, so that a line torn by a crash never runs into the next one.
const encode = (lines: unknown[]): string =>
  lines.map((line) => `\n${JSON.stringify(line)}`).join('');

/** An append-only file of JSON lines. A line is on disk when `append` resolves. */
export class Journal<Line> {
  readonly #path: string;
  #writing: Promise<unknown> = Promise.resolve();
  #next?: { lines: Line[]; written: Promise<void> };

  constructor(path: string) {
    this.#path = path;
  }

  /** Each line that isn't empty, with its number. `value` is absent if it isn't JSON. */
  async *read(): AsyncGenerator<{ value?: unknown; text: string; number: number }> {
    const file = await open(this.#path).catch(ifMissing(undefined));
    let number = 0;
    for await (const text of file?.readLines() ?? []) {
      number++;
      if (!text) continue;
      let value;
      try {
        value = JSON.parse(text);
      } catch {
        // Torn by a crash, or damaged since. That is for the reader to judge.
      }
      yield { value, text, number };
    }
  }

  /** Lines that come while a write is under way share the next write, and its one sync. */
  append(...added: Line[]): Promise<void> {
    if (!this.#next) {
      const lines: Line[] = [];
      const written = this.#writing.then(() => {
        this.#next = undefined;
        return this.#write(encode(lines));
      });
      this.#writing = written.catch(() => {});
      this.#next = { lines, written };
    }
    this.#next.lines.push(...added);
    return this.#next.written;
  }

  async rewrite(lines: Line[]): Promise<void> {
    function* pieces(): Generator<string> {
      for (let at = 0; at < lines.length; at += LINES_PER_WRITE)
        yield encode(lines.slice(at, at + LINES_PER_WRITE));
    }
    await replaceFile(this.#path, pieces());
  }

  async #write(text: string): Promise<void> {
    const bytes = Buffer.from(text);
    // "s" has the write itself wait for the disk.
    const file = openSync(this.#path, 'as');
    try {
      const { bytesWritten } = await promisify(write)(file, bytes);
      if (bytesWritten === bytes.length) return;
      // Some lines may have got in, though all are reported as failed.
      ftruncateSync(file, fstatSync(file).size - bytesWritten);
      throw Object.assign(new Error(`No room to add to ${this.#path}.`), { code: 'ENOSPC' });
    } finally {
      closeSync(file);
    }
  }
}
