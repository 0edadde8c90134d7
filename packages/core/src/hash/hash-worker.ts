import { createMD5, type IHasher } from 'hash-wasm';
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

serve<Blob, string>(async (blob, context) => digest(blob, await bestHasher(), context));
