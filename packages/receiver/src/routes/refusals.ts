// The uploader may send a file again after `onStored` has refused it. The refusal is remembered for a
// while, so that the app isn't asked twice.

import { asRecord } from '@upload-zone/common';
import type { NewFile } from '../data/records.js';
import { refused, type ReceiverError } from '../errors.js';
import { derivedId } from '../ids.js';
import type { Context } from './context.js';

/** The client tries these again by itself, so they mean "not now". */
const TRANSIENT = [408, 429];

/** Names what was refused. With other fields, the same file is another question. */
export function refusalKey(id: string, fields: unknown): string {
  return derivedId('refusal', id, fields);
}

export function throwIfRefused({ recordIndex }: Context, key: string): void {
  const refusal = recordIndex.refusalOf(key);
  if (refusal) throw refused(refusal);
}

export function isFinal(error: unknown): error is ReceiverError {
  const { code, status } = asRecord(error);
  return code === 'refused' && !TRANSIENT.includes(Number(status));
}

/**
 * For a post without an `Idempotency-Key`, where a repeat is known only by its content. The one to
 * expect is a file of a refused batch that comes again alone, and it is refused once from memory.
 * Resolves with the key to remember each file's refusal under.
 */
export async function checkUnkeyed(
  { recordIndex }: Context,
  files: NewFile[],
  fields: unknown,
): Promise<(file: NewFile) => string | undefined> {
  const keyOf = ({ owner, name, md5 }: NewFile): string =>
    refusalKey(derivedId(owner, name, md5), fields);
  if (files.length > 1) return keyOf;
  const key = keyOf(files[0]!);
  const refusal = recordIndex.refusalOf(key);
  if (!refusal) return () => undefined;
  await recordIndex.setRefusal(key);
  throw refused(refusal);
}
