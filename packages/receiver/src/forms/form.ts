import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { ReceiverError } from '../errors.js';
import { randomId } from '../ids.js';
import { fieldTooLarge, fileTooLarge, type Limits } from '../limits.js';
import { MemoryBudget } from './memory-budget.js';
import { createParser, type ParserLimits } from './multipart-parser.js';
import { withReadSlot } from './read-limiter.js';
import { measure, toFile, toMemory, toSmallFile, type Part, type Spool } from './spool.js';

export type { Part };

export interface Form {
  /** A repeated name has an array. */
  fields: Record<string, unknown>;
  parts: Part[];
  /** For parsing more of it. */
  budget: MemoryBudget;
}

type FormRequest = { req: IncomingMessage; res: ServerResponse; tempDir: string; limits: Limits };

const SMALL_REQUEST = 64 * 1024;
/** Bytes of chunks in memory, over all requests. Further ones go to temporary files. */
const MOST_HELD = 32 * 2 ** 20;

let held = 0;

/** Reads the whole form, lets `use` act on it, and removes the temporary files however it ends. */
export async function withForm<T>(
  { req, res, tempDir, limits }: FormRequest,
  use: (form: Form) => Promise<T>,
  /** For a chunk of `resumable`: tells from the fields before it whether its checksum is a CRC. */
  hasCrc?: (fields: Map<string, unknown[]>) => boolean,
): Promise<T> {
  const spools: Spool[] = [];
  const budget = new MemoryBudget(16 * limits.maxFieldSize);
  const length = Number(req.headers['content-length']);
  const holding = hasCrc && held + length <= MOST_HELD ? length : 0;
  held += holding;
  try {
    const fields = await withReadSlot(async (bufferSize) => {
      const found = await parse(
        req,
        { limits, budget, bufferSize },
        (stream, name, type, before) => {
          const part = { name, type, size: 0, md5: '', tempPath: join(tempDir, randomId()) };
          const crc32 = !!hasCrc?.(before);
          measure(stream, part, { md5: !crc32, crc32 });
          let spool: Spool;
          if (holding) spool = toMemory(stream, part);
          else if (length <= SMALL_REQUEST) spool = toSmallFile(stream, part);
          else spool = toFile(stream, part, bufferSize);
          spools.push(spool);
          return spool.closed;
        },
      );
      await Promise.all(spools.map((spool) => spool.closed));
      return found;
    });
    // An empty file input is sent as a part with no name and no bytes.
    const parts = spools.map((spool) => spool.part).filter((part) => part.name || part.size);
    return await use({ fields, parts, budget });
  } finally {
    held -= holding;
    budget.releaseAfter(res);
    await Promise.all(spools.map((spool) => spool.discard()));
  }
}

function parse(
  req: IncomingMessage,
  allowed: ParserLimits,
  onFile: (
    stream: Readable,
    name: string,
    type: string,
    fields: Map<string, unknown[]>,
  ) => Promise<void>,
): Promise<Form['fields']> {
  const { limits, budget } = allowed;
  const { maxRequestSize, maxFieldSize, idleTimeout } = limits;
  const tooLarge = (): ReceiverError =>
    new ReceiverError(
      'request-too-large',
      `A request may be ${maxRequestSize.toLocaleString('en')} bytes.`,
    );
  if (Number(req.headers['content-length']) > maxRequestSize) throw tooLarge();
  if (req.readableEnded)
    throw new Error('Other middleware has read the body. Mount the receiver before it.');
  if (req.destroyed) throw cutOff(req);

  let stop = (): void => {};
  return new Promise<Form['fields']>((resolve, reject) => {
    let failed = false;
    const fail = (error: unknown): void => {
      failed = true;
      reject(error);
    };
    const parser = createParser(req, allowed, fail);
    const fields = new Map<string, unknown[]>();
    let fieldBytes = 0;
    let requestBytes = 0;

    parser.on('file', (_field, stream, name = '', _encoding, type) => {
      stream.on('error', () => {}); // The parser reports it too.
      if (failed) return;
      stream.on('limit', () => fail(fileTooLarge(limits.maxFileSize)));
      try {
        budget.takeText(name + type);
        onFile(stream, unescapeName(name), type, fields).catch(fail);
      } catch (error) {
        fail(error);
      }
    });
    parser.on('field', (name = '', text, _nameCut, cut, _encoding, type) => {
      if (failed) return;
      fieldBytes += text.length;
      if (cut || fieldBytes > 16 * maxFieldSize) {
        return fail(fieldTooLarge(maxFieldSize));
      }
      try {
        budget.takeText(name + text);
        const value = type === 'application/json' ? budget.parseJson(text) : text;
        if (value === undefined)
          throw new ReceiverError('malformed', `The field "${name}" is labelled JSON, but isn't.`);
        fields.set(unescapeName(name), [...(fields.get(unescapeName(name)) ?? []), value]);
      } catch (error) {
        fail(error);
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
    req.on('close', () => req.readableEnded || fail(cutOff(req)));
    req.on('data', onData).pipe(parser);
    stop = () => {
      failed = true;
      clearTimeout(idle);
      req.off('data', onData).unpipe(parser).resume();
    };
  }).finally(() => stop());
}

/** A framework that passes the body on, as SvelteKit does, may end it at a limit of its own. */
function cutOff({ errored }: IncomingMessage): ReceiverError {
  return errored && 'status' in errored && errored.status === 413
    ? new ReceiverError('request-too-large', "This is over the server's limit on requests.")
    : new ReceiverError('malformed', 'The connection closed early.');
}

/** Browsers write these three characters of a name as percent escapes, and no others. */
function unescapeName(name: string): string {
  return name.replace(/%(22|0A|0D)/g, decodeURIComponent);
}
