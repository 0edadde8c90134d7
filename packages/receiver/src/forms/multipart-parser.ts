import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import type { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { ReceiverError } from '../errors.js';
import { fieldTooLarge, type Limits } from '../limits.js';
import type { MemoryBudget } from './memory-budget.js';

/** More than can have been read from the socket and not yet parsed. */
const IN_TRANSIT = 2 ** 20;

/** What one request may use. */
export interface ParserLimits {
  limits: Limits;
  budget: MemoryBudget;
  bufferSize: number;
}

/** `FormData` can send JSON only as a Blob, which it names "blob". */
function isFile(field?: string, type?: string, name?: string): boolean {
  if (type === 'application/json' && field !== 'file' && (!name || name === 'blob')) return false;
  return name !== undefined || type === 'application/octet-stream';
}

/** Busboy, made to report each part that it would silently skip or cut short. */
export function createParser(
  req: IncomingMessage,
  allowed: ParserLimits,
  fail: (error: unknown) => void,
): BusboyInstance {
  if (!/^multipart\/form-data\s*;.*boundary=./i.test(req.headers['content-type'] ?? '')) {
    throw new ReceiverError(
      'not-multipart',
      'The body must be multipart/form-data, with a boundary.',
    );
  }
  const { maxFiles, maxFields, maxFieldSize, maxFileSize, maxHeaderSize } = allowed.limits;
  const parser = Busboy({
    headers: req.headers as BusboyHeaders,
    preservePath: true,
    fileHwm: allowed.bufferSize,
    isPartAFile: isFile,
    limits: {
      files: maxFiles,
      fields: maxFields,
      fieldSize: maxFieldSize,
      fileSize: maxFileSize,
      headerSize: 2 * maxHeaderSize,
    },
  });
  parser.on('filesLimit', () =>
    fail(new ReceiverError('too-many-files', `A request may hold ${maxFiles} files.`)),
  );
  parser.on('fieldsLimit', () =>
    fail(new ReceiverError('too-many-fields', `A request may hold ${maxFields} fields.`)),
  );
  parser.on('error', (cause) =>
    fail(new ReceiverError('malformed', 'The multipart body is cut short or broken.', cause)),
  );

  watchParts(req, parser, allowed, fail);
  return parser;
}

/**
 * Busboy has no event for a part that it skips, which would be a file lost without a word, and
 * tells of an oversized field only at its end. So this listens to its inner parser. That isn't
 * public, which is why the version is pinned; the tests cover it.
 */
function watchParts(
  req: IncomingMessage,
  parser: BusboyInstance,
  allowed: ParserLimits,
  fail: (error: unknown) => void,
): void {
  const { maxHeaderSize, maxFieldSize } = allowed.limits;
  const headersTooLarge = (): void =>
    fail(new ReceiverError('headers-too-large', `A part's headers may be ${maxHeaderSize} bytes.`));
  let unclaimed = 0;
  /** What the parser holds of a field that hasn't ended. */
  let buffered = 0;
  let pending: { bytes: number; onSpent(): void } | undefined;

  const parts = (parser as unknown as { _parser: { parser: EventEmitter } })._parser.parser;
  parts.prependListener('part', (part: EventEmitter) => {
    unclaimed++;
    pending = { bytes: maxHeaderSize + IN_TRANSIT, onSpent: headersTooLarge };
    part.prependListener('header', (headers: Record<string, string[]>) => {
      if (Object.entries(headers).flat(2).join('').length > maxHeaderSize) headersTooLarge();
      pending = {
        bytes: maxFieldSize + IN_TRANSIT,
        onSpent: () => fail(fieldTooLarge(maxFieldSize)),
      };
    });
  });
  req.on('data', ({ length }: Buffer) => {
    if (!pending) return;
    pending.bytes -= length;
    if (pending.bytes < 0) return pending.onSpent();
    try {
      allowed.budget.take(length);
      buffered += length;
    } catch (error) {
      fail(error);
    }
  });
  const claim = (name?: string): void => {
    if (name !== undefined) unclaimed--;
    allowed.budget.take(-buffered);
    buffered = 0;
  };
  parser.on('field', claim);
  parser.on('file', (name) => {
    pending = undefined;
    claim(name);
  });
  parser.on('finish', () => {
    if (unclaimed) fail(new ReceiverError('malformed', 'A part has broken headers or no name.'));
  });
}
