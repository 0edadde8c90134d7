// The lines of records.jsonl.

import { asRecord } from '@upload-zone/common';
import type { FileRecord } from 'upload-zone/core';
import type { Description } from '../forms/description.js';

export interface NewFile extends Description {
  id: string;
  owner: string;
  md5: string;
  /** Digests of who finished it and of their fields, which tell a repeat from a second sender. */
  sentBy?: { sender: string; fields: string };
}

export interface StoredFile extends NewFile {
  /** Names the bytes in the store. Instant uploads share it. */
  key: string;
  /** Milliseconds since 1970, and unique, so it also serves as a paging cursor. */
  created: number;
}

export interface Refusal {
  status: number;
  message: string;
  /** When it is forgotten. */
  until: number;
}

/** A refusal is written as the deletion of something that never was, which any release can read. */
export type RecordLine = StoredFile | { owner: string; deleted: string; refusal?: Refusal };

const isId = (value: unknown): boolean => typeof value === 'string' && /^[\da-f]{32}$/.test(value);

/** A bad byte can leave a line that is still JSON. */
export function isRecordLine(value: unknown): value is RecordLine {
  const { owner, deleted, id, key, md5, name, type, size, created } = asRecord(value);
  if (typeof owner !== 'string') return false;
  if (isId(deleted)) return true;
  const texts = typeof name === 'string' && typeof type === 'string';
  return texts && [id, key, md5].every(isId) && [size, created].every(Number.isSafeInteger);
}

/** Whether a line stops well short of its end, as one does that a crash interrupted. */
export function looksTorn(text: string): boolean {
  return !/"created":\d{13}|"deleted":"\w{32}"($|[^,])|\}$/.test(text);
}

/** What the client and the app are told of a file. */
export function toRecord(base: string, { id, name, size, type, md5, path }: NewFile): FileRecord {
  return { id, name, size, type, md5, url: `${base}/${id}`, ...(path && { path }) };
}
