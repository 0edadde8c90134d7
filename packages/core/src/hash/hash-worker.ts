import { warnOnce } from '@upload-zone/common';
import { createCRC32, createMD5, type IHasher } from 'hash-wasm';
import { serve } from '../workers/serve.js';
import { digest, type Checksums, type Hasher } from './digest.js';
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

/** The CRC-32 of each chunk, in a fraction of the time of its MD5. */
function crcs(
  instance: IHasher,
  size: number,
  chunkSize: number,
): (piece: Uint8Array<ArrayBuffer>) => number[] {
  let crc = sharing(instance);
  let at = 0;
  return (piece) => {
    const found: number[] = [];
    for (let rest = piece; rest.length;) {
      const taken = rest.subarray(0, chunkSize - (at % chunkSize));
      crc.update(taken);
      at += taken.length;
      rest = rest.subarray(taken.length);
      if (at % chunkSize && at < size) continue;
      found.push(parseInt(crc.hex(), 16));
      crc = sharing(instance);
    }
    return found;
  };
}

serve<Blob, string, Checksums>(async (blob, context) => {
  const [md5, crc32] = (await instances) ?? [];
  if (!md5 || !crc32) {
    warnOnce("WebAssembly is blocked, so hashing is slower. Allow 'wasm-unsafe-eval' in the CSP.");
    return digest(blob, sparkHasher(), context);
  }
  const chunkSize = context.extra?.chunkSize;
  return digest(
    blob,
    sharing(md5),
    context,
    chunkSize ? crcs(crc32, blob.size, chunkSize) : undefined,
  );
});
