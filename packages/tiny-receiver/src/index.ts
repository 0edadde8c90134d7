// A complete server for <upload-zone>, small enough to read and to port. It has NO SIGN-IN: anyone
// who can reach it can upload, and can download any file whose id they know.
//
//   POST /uploads      Whole files, or one chunk with WebUploader's fields.
//   GET  /uploads/ID   The stored bytes.
//
//   DIR/files/ID, ID.json   A file's bytes, and its record. Without the record, it doesn't exist.
//   DIR/work/…              Requests that are being read, and the chunks of unfinished files.
//
// Every name on disk is made here. What the client calls a file is only ever data.

import { Busboy, type BusboyHeaders } from '@fastify/busboy';
import contentDisposition from 'content-disposition';
import { createHash, randomBytes } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { addAbortSignal } from 'node:stream';
import { pipeline } from 'node:stream/promises';

export interface TinyReceiverOptions {
  /** Where files are stored. */
  dir: string;
  /** Bytes. Default 10 GB. */
  maxFileSize?: number;
  /** In one request. Default 100. */
  maxFiles?: number;
}

type Handler = (req: IncomingMessage, res: ServerResponse, next?: () => void) => void;
type Fields = Record<string, string>;
type Stored = { id: string; name: string; size: number; md5: string };
type Part = Omit<Stored, 'id'> & { path: string };

const DAY_MS = 24 * 3600_000;
const FIELD_LIMITS = { fields: 1000, fieldSize: 64 * 1024 };
/** WebUploader's `id` starts again on each page, so all of these together identify a file. */
const IDENTITY = ['id', 'name', 'size', 'chunks', 'lastModifiedDate', 'guid', 'fileMd5'];

const randomId = (): string => randomBytes(16).toString('hex');
const refusal = (status: number, code: string, message: string): Error =>
  Object.assign(new Error(message), { status, code });
/** Browsers escape three characters of a name, and some send its folders. */
const baseName = (name: string): string =>
  name.replace(/%(22|0A|0D)/g, decodeURIComponent).replace(/^.*[/\\]/s, '') || 'file';

function sendJson(res: ServerResponse, status: number, body: object): void {
  res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** Streams bytes to a new file, and measures them on the way. */
async function save(source: AsyncIterable<Buffer>, path: string, name: string): Promise<Part> {
  const hash = createHash('md5');
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const piece of source) {
      hash.update(piece);
      yield piece;
    }
  }
  await pipeline(hashed, createWriteStream(path, { flush: true }));
  return { name, path, size: (await stat(path)).size, md5: hash.digest('hex') };
}

/** A `node:http` handler for `/uploads`, below whatever path it is mounted on. */
export function createTinyReceiver(options: TinyReceiverOptions): Handler {
  const { dir, maxFileSize = 10e9, maxFiles = 100 } = options;
  if (!dir || typeof maxFileSize !== 'number' || typeof maxFiles !== 'number')
    throw new TypeError('createTinyReceiver() needs a "dir", and its limits as numbers.');
  const [filesDir, workDir] = [join(dir, 'files'), join(dir, 'work')];
  const tooLarge = refusal(413, 'file-too-large', `The limit is ${maxFileSize} bytes.`);
  /** The chunk that each unfinished file is busy with. Its next one waits for that. */
  const busy = new Map<string, Promise<unknown>>();

  /** Reads the whole request, with its files going into `temp`. */
  function readForm(
    req: IncomingMessage,
    temp: string,
    ended: AbortSignal,
  ): Promise<[Fields, Part[]]> {
    return new Promise((resolve, reject) => {
      const fields: Fields = Object.create(null);
      const parts: Promise<Part>[] = [];
      const limits = { ...FIELD_LIMITS, files: maxFiles, fileSize: maxFileSize };
      const overLimit = (code: string, message: string) => () =>
        reject(refusal(413, code, message));
      const fieldsTooLarge = overLimit('field-too-large', 'The limit is 1000 fields of 64 KiB.');
      const broken = (): void => reject(refusal(400, 'malformed', 'The request is incomplete.'));
      const parser = Busboy({ headers: req.headers as BusboyHeaders, limits, preservePath: true });
      parser.on('field', (name, value, _nameCut, valueCut) => {
        if (valueCut) fieldsTooLarge();
        fields[name] = value;
      });
      parser.on('file', (field, stream, name = '', _encoding, type) => {
        stream.on('limit', () => reject(tooLarge)).on('error', broken);
        // FormData sends a field that is an object as a file of this name and type.
        if (field !== 'file' && name === 'blob' && type === 'application/json')
          return stream.resume();
        const saving = save(addAbortSignal(ended, stream), join(temp, randomId()), name);
        saving.catch(reject);
        parts.push(saving);
      });
      parser.on('filesLimit', overLimit('too-many-files', `The limit is ${maxFiles} files.`));
      parser.on('fieldsLimit', fieldsTooLarge).on('error', broken);
      parser.on('finish', () => Promise.all(parts).then((all) => resolve([fields, all]), reject));
      req.on('close', () => req.complete || broken());
      if (req.destroyed) broken();
      req.pipe(parser);
    });
  }

  /** The record comes last, so that a file is never seen half written. */
  async function store({ path, name, size, md5 }: Part): Promise<Stored> {
    const record = { id: randomId(), name: baseName(name), size, md5 };
    await rename(path, join(filesDir, record.id));
    await writeFile(path, JSON.stringify(record), { flush: true });
    await rename(path, join(filesDir, `${record.id}.json`));
    return record;
  }

  /** Keeps a chunk as `INDEX.MD5`, and joins the chunks once all are there. */
  async function takeChunk(folder: string, fields: Fields, part: Part): Promise<Stored[]> {
    const [index, count, size] = [Number(fields.chunk), Number(fields.chunks), Number(fields.size)];
    if (size > maxFileSize) throw tooLarge;
    // Only the last chunk may be shorter than the others.
    const fits =
      index === count - 1 ? part.size * count <= size : Math.ceil(size / part.size) === count;
    if (![index, count].every(Number.isInteger) || index < 0 || index >= count || !fits)
      throw refusal(400, 'bad-request', '"chunk", "chunks" and "size" must fit the bytes sent.');

    await mkdir(folder, { recursive: true });
    const names = await readdir(folder);
    const name = `${index}.${part.md5}`;
    if (names.some((other) => other.startsWith(`${index}.`) && other !== name)) {
      await rm(folder, { recursive: true });
      throw refusal(
        409,
        'conflict',
        'Another file was sent under the same id. Add this one again.',
      );
    }
    if (names.includes('record'))
      return [JSON.parse(await readFile(join(folder, 'record'), 'utf8'))];
    await rename(part.path, join(folder, name));
    const chunks = [...new Set([...names, name])].sort((a, b) => parseInt(a) - parseInt(b));
    if (chunks.length < count) return [];

    async function* joined(): AsyncGenerator<Buffer> {
      for (const chunk of chunks) yield* createReadStream(join(folder, chunk));
    }
    const whole = await save(joined(), part.path, fields.name ?? part.name);
    if (whole.size !== size) {
      await rm(folder, { recursive: true });
      throw refusal(400, 'bad-request', `The chunks add up to ${whole.size} bytes, not ${size}.`);
    }
    const record = await store(whole);
    // A repeated chunk gets this record. The emptied chunks' names tell a repeat from another file.
    await writeFile(part.path, JSON.stringify(record));
    await rename(part.path, join(folder, 'record'));
    for (const chunk of chunks) await writeFile(join(folder, chunk), '');
    return [record];
  }

  function takeChunkInTurn(fields: Fields, part: Part): Promise<Stored[]> {
    const identity = JSON.stringify(IDENTITY.map((name) => fields[name]));
    const key = createHash('sha256').update(identity).digest('hex');
    const take = (): Promise<Stored[]> => takeChunk(join(workDir, key), fields, part);
    const taking = (busy.get(key) ?? Promise.resolve()).then(take, take);
    busy.set(key, taking);
    return taking.finally(() => busy.get(key) === taking && busy.delete(key));
  }

  async function upload(req: IncomingMessage, res: ServerResponse, base: string): Promise<void> {
    if (req.readableEnded) throw new Error('Other middleware has read the body. Mount this first.');
    if (!/^multipart\/form-data.*boundary=/i.test(req.headers['content-type'] ?? ''))
      throw refusal(415, 'not-multipart', 'The body must be multipart/form-data.');
    const temp = join(workDir, randomId());
    const request = new AbortController();
    for (const folder of [temp, filesDir]) await mkdir(folder, { recursive: true });
    try {
      const [fields, all] = await readForm(req, temp, request.signal);
      // An empty file input is sent as a part with no name and no bytes.
      const parts = all.filter(({ name, size }) => name || size);
      const chunked = 'chunk' in fields && 'chunks' in fields && fields.chunks !== '1';
      if (!parts[0] || (chunked && parts[1]))
        throw refusal(400, 'no-file', 'The request must hold files, or one chunk.');
      const stored = await (chunked
        ? takeChunkInTurn(fields, parts[0])
        : Promise.all(parts.map(store)));
      const files = stored.map((record) => ({ ...record, url: `${base}/${record.id}` }));
      sendJson(res, files.length ? 201 : 202, { files, fields });
    } finally {
      request.abort(); // Closes a file that was being written.
      await rm(temp, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  async function download(res: ServerResponse, id: string): Promise<void> {
    const text = await readFile(join(filesDir, `${id}.json`), 'utf8').catch(() => {
      throw refusal(404, 'not-found', 'There is no such file.');
    });
    const { name, size }: Stored = JSON.parse(text);
    // As a download, so that an uploaded page can't run on this site.
    res.writeHead(200, {
      'content-type': 'application/octet-stream',
      'content-disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]/gu, '_') }),
      'content-length': size,
      'x-content-type-options': 'nosniff',
    });
    await pipeline(createReadStream(join(filesDir, id)), res);
  }

  /** Removes the chunks of files that were abandoned a day ago. */
  async function sweep(): Promise<void> {
    for (const folder of (await readdir(workDir).catch(() => [])).map((name) =>
      join(workDir, name),
    ))
      if ((await stat(folder)).mtimeMs < Date.now() - DAY_MS) await rm(folder, { recursive: true });
  }
  setInterval(() => sweep().catch(console.error), DAY_MS / 24).unref();

  async function route(
    req: IncomingMessage,
    res: ServerResponse,
    next?: () => void,
  ): Promise<void> {
    // Express keeps the whole path here, and shortens `url`.
    const { originalUrl = req.url! } = req as { originalUrl?: string };
    const [, base, id] =
      /^((?:\/[^/\\?]+)*\/uploads)(?:\/([\da-f]{32}))?\/?(?:\?|$)/.exec(originalUrl) ?? [];
    if (base && id && req.method === 'GET') return download(res, id);
    if (base && !id && ['POST', 'PUT'].includes(req.method!)) return upload(req, res, base);
    if (next) return next();
    throw refusal(404, 'not-found', 'There is nothing at this URL.');
  }

  return (req, res, next) =>
    void route(req, res, next).catch((error) => {
      // Browsers read a reply only once they have sent everything, so the rest is discarded.
      req.unpipe().resume();
      if (res.headersSent) return res.destroy();
      if (!error.status) console.error(error);
      const { code, message } = error.status
        ? error
        : { code: 'internal', message: 'The server failed.' };
      sendJson(res, error.status ?? 500, { error: { code, message } });
    });
}
