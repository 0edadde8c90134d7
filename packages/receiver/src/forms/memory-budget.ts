import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream/promises';
import { ReceiverError } from '../errors.js';

const MiB = 2 ** 20;
/** What the fields of all requests may take of the heap. Small ones still get in when it is spent. */
const SHARED = 48 * MiB;
const RESERVED_FOR_SMALL = 24 * MiB;
const SMALL = MiB / 4;
const DEEPEST = 100;
/** Bytes of heap, roughly. A control character is six characters when it is sent back. */
const COST = { character: 2, control: 12, value: 32, container: 96 };
const WHITE_SPACE = [9, 10, 13];

let taken = 0;

/** One request's share of memory. Taking more than there is throws, before the memory is used. */
export class MemoryBudget {
  readonly #most: number;
  #held = 0;
  #released = false;

  /** It always has room for `characters` of plain text. */
  constructor(characters: number) {
    this.#most = characters * COST.character + 8 * MiB;
  }

  take(bytes: number): void {
    // The rest of a refused body is still read, and dropped.
    if (this.#released) return;
    const held = this.#held + bytes;
    if (held > this.#most)
      throw new ReceiverError('field-too-large', 'The fields hold too many values.');
    const room = Math.max(SHARED, this.#most) + (held <= SMALL ? RESERVED_FOR_SMALL : 0);
    if (bytes > 0 && taken + bytes > room)
      throw new ReceiverError('busy', 'The server is busy. Try again shortly.');
    this.#held = held;
    taken += bytes;
  }

  takeText(text: string): void {
    let controls = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 32 && !WHITE_SPACE.includes(code)) controls++;
    }
    this.take(text.length * COST.character + controls * COST.control);
  }

  /** Gives nothing for text that isn't JSON. `{}` is two bytes as text, and many as an object. */
  parseJson(text: string): unknown {
    let cost = 0;
    let depth = 0;
    let inString = false;
    for (let at = 0; at < text.length; at++) {
      const character = text[at];
      if (character === '\\') at++;
      else if (character === '"') inString = !inString;
      else if (inString) continue;
      else if (character === ',' || character === ':') cost += COST.value;
      else if (character === ']' || character === '}') depth--;
      else if (character === '[' || character === '{') {
        cost += COST.container;
        depth++;
        if (depth > DEEPEST)
          throw new ReceiverError('field-too-large', `JSON may be nested ${DEEPEST} deep.`);
      }
    }
    this.take(cost);
    try {
      return JSON.parse(text.replace(/^\uFEFF/, ''));
    } catch {
      return undefined;
    }
  }

  /** The reply repeats the fields, so they count until it has gone. */
  releaseAfter(res: ServerResponse): void {
    const release = (): void => {
      this.take(-this.#held);
      this.#released = true;
    };
    finished(res).then(release, release);
  }
}
