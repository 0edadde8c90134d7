import { ReceiverError } from '../errors.js';
import { fileTooLarge } from '../limits.js';

/** What a client says about a file, checked and made safe to show. */
export interface Description {
  name: string;
  size: number;
  type: string;
  path?: string;
}

const LONGEST_NAME = 4096;
const MEDIA_TYPE = /^[\w.+-]{1,127}\/[\w.+-]{1,127}(?=;|$)/;

export function wholeNumber(value: unknown, name: string): number {
  const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (Number.isSafeInteger(number) && (number as number) >= 0) return number as number;
  throw new ReceiverError('bad-request', `"${name}" must be a whole number, 0 or more.`);
}

export function matching(value: unknown, name: string, pattern: RegExp): string {
  if (typeof value === 'string' && pattern.test(value)) return value;
  throw new ReceiverError('bad-request', `"${name}" must be text that matches ${pattern}.`);
}

export const md5In = (value: unknown): string => matching(value, 'md5', /^[\da-f]{32}$/);

function segments(value: unknown, name: string): string[] {
  if (typeof value !== 'string' || value.length > LONGEST_NAME) {
    throw new ReceiverError(
      'bad-request',
      `"${name}" must be text of up to ${LONGEST_NAME} characters.`,
    );
  }
  // The round trip mends halves of surrogate pairs, which no header can carry.
  const parts = Buffer.from(value).toString().replaceAll('\0', '').split(/[/\\]/);
  return parts.filter((part) => !/^\.{0,2}$/.test(part));
}

export function describe(
  given: Partial<Record<keyof Description, unknown>>,
  maxFileSize: number,
): Description {
  const size = wholeNumber(given.size, 'size');
  if (size > maxFileSize) throw fileTooLarge(maxFileSize);
  const name = segments(given.name, 'name').pop() ?? 'file';
  const path = given.path == null ? '' : segments(given.path, 'path').join('/');
  const type = typeof given.type === 'string' ? MEDIA_TYPE.exec(given.type)?.[0] : undefined;
  return {
    name,
    size,
    // Copied, since a slice of a string keeps all of it in memory for as long as the record lives.
    type: type ? Buffer.from(type.toLowerCase()).toString() : 'application/octet-stream',
    ...(path.includes('/') && { path }),
  };
}
