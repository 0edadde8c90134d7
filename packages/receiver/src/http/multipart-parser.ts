import type { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { ReceiverError } from '../errors.js';
import type { Limits } from '../limits.js';

/** `FormData` can send JSON only as a Blob, which it names "blob". */
function isFile(field?: string, type?: string, name?: string): boolean {
  if (type === 'application/json' && field !== 'file' && (!name || name === 'blob')) return false;
  return name !== undefined || type === 'application/octet-stream';
}

/** Busboy, made to report each part that it would silently skip or cut short. */
export function createParser(
  req: IncomingMessage,
  limits: Limits,
  fail: (error: ReceiverError) => void,
): BusboyInstance {
  if (!/^multipart\/form-data\s*;.*boundary=./i.test(req.headers['content-type'] ?? '')) {
    throw new ReceiverError(
      'not-multipart',
      'The body must be multipart/form-data, with a boundary.',
    );
  }
  const { maxFiles, maxFields, maxFieldSize, maxFileSize, maxHeaderSize } = limits;
  const parser = Busboy({
    headers: req.headers as BusboyHeaders,
    preservePath: true,
    fileHwm: 2 ** 20,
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

  // A skipped part would be a file lost without a word, and busboy has no event for one. Its
  // inner parser isn't public, which is why the version is pinned; the tests cover this.
  const parts = (parser as unknown as { _parser: { parser: EventEmitter } })._parser.parser;
  let unclaimed = 0;
  parts.prependListener('part', (part: EventEmitter) => {
    unclaimed++;
    part.prependListener('header', (headers: Record<string, string[]>) => {
      if (Object.entries(headers).flat(2).join('').length > maxHeaderSize) {
        fail(
          new ReceiverError('headers-too-large', `A part's headers may be ${maxHeaderSize} bytes.`),
        );
      }
    });
  });
  for (const event of ['file', 'field'])
    parser.on(event, (name?: string) => name === undefined || unclaimed--);
  parser.on('finish', () => {
    if (unclaimed) fail(new ReceiverError('malformed', 'A part has broken headers or no name.'));
  });
  return parser;
}
