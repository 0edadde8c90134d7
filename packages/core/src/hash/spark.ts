import SparkMD5 from 'spark-md5';
import type { Hasher } from './digest.js';

/** MD5 in plain JavaScript. Its pieces are small enough to hash between two frames. */
export function sparkHasher(): Hasher {
  const spark = new SparkMD5.ArrayBuffer();
  return {
    pieceSize: 256 * 1024,
    update: (bytes) => void spark.append(bytes.slice().buffer),
    hex: () => spark.end(),
  };
}

/** The MD5 of text's UTF-8 bytes. */
export function md5Text(text: string): string {
  return SparkMD5.ArrayBuffer.hash(new TextEncoder().encode(text).buffer);
}
