import { createCRC32, createMD5, type IHasher } from 'hash-wasm';
import { warnOnce } from '../../../common/src/warn.js';
import { serve } from '../workers/serve.js';
import { digest, type Hasher } from './digest.js';
import { sparkHasher } from './spark.js';

const spare: IHasher[] = [];
let wasmAllowed = true;

async function bestHasher(): Promise<Hasher> {
  try {
    if (wasmAllowed) {
      const md5 = (spare.pop() ?? (await createMD5())).init();
      return {
        pieceSize: 2 ** 20,
        update: (bytes) => void md5.update(bytes),
        hex() {
          spare.push(md5);
          return md5.digest('hex');
        },
      };
    }
  } catch {
    wasmAllowed = false;
    warnOnce("WebAssembly is blocked, so hashing is slower. Allow 'wasm-unsafe-eval' in the CSP.");
  }
  return sparkHasher();
}

/** The CRC-32 of each stretch of so many bytes, in a fraction of the time of its MD5. */
async function crcs(size: number, stretch: number): Promise<(piece: Uint8Array) => number[]> {
  const crc = (await createCRC32()).init();
  let at = 0;
  return (piece) => {
    const found: number[] = [];
    for (let rest = piece; rest.length;) {
      const taken = rest.subarray(0, stretch - (at % stretch));
      crc.update(taken);
      at += taken.length;
      rest = rest.subarray(taken.length);
      if (at % stretch && at < size) continue;
      found.push(parseInt(crc.digest('hex'), 16));
      crc.init();
    }
    return found;
  };
}

serve<Blob, string>(async (blob, context) => {
  const hasher = await bestHasher();
  const { stretch } = context;
  return digest(
    blob,
    hasher,
    context,
    stretch && wasmAllowed ? await crcs(blob.size, stretch) : undefined,
  );
});
