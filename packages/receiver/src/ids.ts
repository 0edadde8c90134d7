import { createHash } from 'node:crypto';

export { randomId } from '@upload-zone/common';

/** The same id for the same values. Nothing that a client sends is used as a path but this way. */
export function derivedId(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 32);
}
