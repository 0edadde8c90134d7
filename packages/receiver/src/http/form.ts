import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { unlink } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { ReceiverError } from '../errors.js';
import { randomId } from '../ids.js';
import { fieldTooLarge, fileTooLarge, type Limits } from '../limits.js';
import { createParser } from './multipart-parser.js';

/** A file part, written to a temporary file. */
export interface Part {
  name: string;
  type: string;
  size: number;
  md5: string;
  tempPath: string;
}

export interface Form {
  /** A repeated name has an array. */
  fields: Record<string, unknown>;
  parts: Part[];
}

/** Reads the whole form, lets `use` act on it, and removes the temporary files however it ends. */
export async function withForm<T>(
  req: IncomingMessage,
  { tempDir, limits }: { tempDir: string; limits: Limits },
  use: (form: Form) => Promise<T>,
): Promise<T> {
  const spools: Spool[] = [];
  try {
    const fields = await parse(req, limits, (stream, name, type) => {
      const spool = startSpool(stream, {
        name,
        type,
        size: 0,
        md5: '',
        tempPath: join(tempDir, randomId()),
      });
      spools.push(spool);
      return spool.closed;
    });
    await Promise.all(spools.map((spool) => spool.closed));
    // An empty file input is sent as a part with no name and no bytes.
    const parts = spools.map((spool) => spool.part).filter((part) => part.name || part.size);
    return await use({ fields, parts });
  } finally {
    await Promise.all(spools.map((spool) => spool.discard()));
  }
}

interface Spool {
  part: Part;
  closed: Promise<void>;
  discard(): Promise<void>;
}

function startSpool(stream: Readable, part: Part): Spool {
  const hash = createHash('md5');
  const file = createWriteStream(part.tempPath, { flags: 'wx', highWaterMark: 2 ** 20 });
  const closed = new Promise<void>((resolve, reject) => {
    file.on('close', () => (file.errored ? reject(file.errored) : resolve())).on('error', () => {});
  });
  stream.on('data', (bytes: Buffer) => {
    hash.update(bytes);
    part.size += bytes.length;
  });
  stream.on('end', () => {
    part.md5 = hash.digest('hex');
  });
  stream.pipe(file);
  async function discard(): Promise<void> {
    file.destroy();
    await closed.catch(() => {});
    await unlink(part.tempPath).catch(() => {}); // What is left is swept later.
  }
  return { part, closed, discard };
}

function parse(
  req: IncomingMessage,
  limits: Limits,
  onFile: (stream: Readable, name: string, type: string) => Promise<void>,
): Promise<Form['fields']> {
  const { maxRequestSize, maxFieldSize, idleTimeout } = limits;
  const tooLarge = (): ReceiverError =>
    new ReceiverError(
      'request-too-large',
      `A request may be ${maxRequestSize.toLocaleString('en')} bytes.`,
    );
  const cutOff = (): ReceiverError =>
    new ReceiverError('malformed', 'The connection closed early.');
  if (Number(req.headers['content-length']) > maxRequestSize) throw tooLarge();
  if (req.readableEnded)
    throw new Error('Other middleware has read the body. Mount the receiver before it.');
  if (req.destroyed) throw cutOff();

  let stop = (): void => {};
  return new Promise<Form['fields']>((resolve, reject) => {
    let failed = false;
    const fail = (error: unknown): void => {
      failed = true;
      reject(error);
    };
    const parser = createParser(req, limits, fail);
    const fields = new Map<string, unknown[]>();
    let fieldBytes = 0;
    let requestBytes = 0;

    parser.on('file', (_field, stream, name = '', _encoding, type) => {
      stream.on('error', () => {}); // The parser reports it too.
      stream.on('limit', () => fail(fileTooLarge(limits.maxFileSize)));
      if (!failed) onFile(stream, unescapeName(name), type).catch(fail);
    });
    parser.on('field', (name = '', text, _nameCut, cut, _encoding, type) => {
      fieldBytes += text.length;
      if (cut || fieldBytes > 16 * maxFieldSize) {
        return fail(fieldTooLarge(maxFieldSize));
      }
      try {
        const value = type === 'application/json' ? JSON.parse(text.replace(/^\uFEFF/, '')) : text;
        fields.set(unescapeName(name), [...(fields.get(unescapeName(name)) ?? []), value]);
      } catch {
        fail(new ReceiverError('malformed', `The field "${name}" is labelled JSON, but isn't.`));
      }
    });
    parser.on('finish', () =>
      resolve(
        Object.fromEntries([...fields].map(([name, all]) => [name, all.length > 1 ? all : all[0]])),
      ),
    );

    const onIdle = (): void => fail(new ReceiverError('idle', 'The request stopped arriving.'));
    const idle =
      idleTimeout > 0 && idleTimeout < 2 ** 31 ? setTimeout(onIdle, idleTimeout) : undefined;
    const onData = (bytes: Buffer): void => {
      idle?.refresh();
      requestBytes += bytes.length;
      if (requestBytes > maxRequestSize) fail(tooLarge());
    };
    req.on('close', () => req.readableEnded || fail(cutOff()));
    req.on('data', onData).pipe(parser);
    stop = () => {
      failed = true;
      clearTimeout(idle);
      req.off('data', onData).unpipe(parser).resume();
    };
  }).finally(() => stop());
}

/** Browsers write these three characters of a name as percent escapes, and no others. */
function unescapeName(name: string): string {
  return name.replace(/%(22|0A|0D)/g, decodeURIComponent);
}
