/** Passes on `length` bytes after the first `skip`, and stops reading there. */
export async function* takeRange(
  source: AsyncIterable<Uint8Array>,
  skip: number,
  length: number,
): AsyncGenerator<Uint8Array> {
  for await (const piece of source) {
    const wanted = piece.subarray(skip, skip + length);
    skip = Math.max(0, skip - piece.length);
    length -= wanted.length;
    if (wanted.length) yield wanted;
    if (!length) return;
  }
}
