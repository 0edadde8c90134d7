import { createCRC32, createMD5, type IHasher } from 'hash-wasm';
import { warnOnce } from '../../../common/src/warn.js';
import { serve } from '../workers/serve.js';
import { digest, type Hasher } from './digest.js';
import { sparkHasher } from './spark.js';

const instances = Promise.all([createMD5(), createCRC32()]).catch(() => undefined);

/** Jobs share an instance and keep their own state: a browser has room for only about a hundred. */
function sharing(instance: IHasher): Hasher {
  let state = instance.init().save();
  return {
    pieceSize: 2 ** 20,
    update(bytes) {
      state = instance.load(state).update(bytes).save();
    },
    hex: () => instance.load(state).digest('hex'),
  };
}

/** The CRC-32 of each stretch of so many bytes, in a fraction of the time of its MD5. */
function crcs(
  instance: IHasher,
  size: number,
  stretch: number,
): (piece: Uint8Array<ArrayBuffer>) => number[] {
  let crc = sharing(instance);
  let at = 0;
  return (piece) => {
    const found: number[] = [];
    for (let rest = piece; rest.length;) {
      const taken = rest.subarray(0, stretch - (at % stretch));
      crc.update(taken);
      at += taken.length;
      rest = rest.subarray(taken.length);
      if (at % stretch && at < size) continue;
      found.push(parseInt(crc.hex(), 16));
      crc = sharing(instance);
    }
    return found;
  };
}

serve<Blob, string>(async (blob, context) => {
  const [md5, crc32] = (await instances) ?? [];
  if (!md5 || !crc32) {
    warnOnce("WebAssembly is blocked, so hashing is slower. Allow 'wasm-unsafe-eval' in the CSP.");
    return digest(blob, sparkHasher(), context);
  }
  const { stretch } = context;
  return digest(blob, sharing(md5), context, stretch ? crcs(crc32, blob.size, stretch) : undefined);
});
