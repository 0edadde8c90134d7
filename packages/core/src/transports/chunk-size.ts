/**
 * A chunk size that grows with the square root of the file's, and so does the number of
 * requests: 512 KiB up to 16 MiB, 4 MiB for 1 GiB, 27 MiB for 50 GB.
 */
export function suitableChunkSize(fileSize: number): number {
  const step = 64 * 1024;
  return Math.max(8, Math.round(Math.sqrt(fileSize * 16 * 1024) / step)) * step;
}
