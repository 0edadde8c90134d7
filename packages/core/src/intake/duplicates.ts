import type { TrackedFile } from '../queue/tracked-file.js';
import { UploadError } from '../errors.js';

/** Above this, the same path, size and date are proof enough, and comparing would be slow. */
const LARGEST_COMPARED = 2 * 2 ** 20;

/**
 * Throws if one of the lookalikes is the same file. Picking a failed or cancelled file again is
 * a wish to try again, so such a twin is returned, to be replaced.
 */
export async function checkDuplicate(
  file: TrackedFile,
  lookalikes: TrackedFile[],
): Promise<TrackedFile[]> {
  for (const twin of lookalikes) {
    if (!(await sameBytes(file.source, twin.source).catch(() => false))) continue;
    if (twin.status === 'error' || twin.status === 'cancelled') return [twin];
    throw new UploadError('duplicate', 'This file is already in the list.');
  }
  return [];
}

async function sameBytes(a: Blob, b: Blob): Promise<boolean> {
  if (a === b || a.size > LARGEST_COMPARED) return true;
  const left = new Uint8Array(await a.arrayBuffer());
  const right = new Uint8Array(await b.arrayBuffer());
  return left.every((byte, at) => byte === right[at]);
}
