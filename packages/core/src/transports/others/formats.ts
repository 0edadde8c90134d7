import { asRecord, isRecord } from '@upload-zone/common';
import type { Chunk } from '../../contract.js';
import { UploadError } from '../../errors.js';
import { toFormData, type Fields } from '../../http/form-data.js';
import { listIn } from '../../http/parse-body.js';
import type { Reply } from '../../http/request.js';
import { besideEndpoint, withQuery } from '../../http/url.js';
import { badReply, route } from '../description.js';
import { uniqueName, type Format, type Upload } from './format.js';

const isLast = ({ index, count }: Chunk): boolean => index === count - 1;

/** The reply, or nothing if the server refuses the request outright. */
async function unlessRefused(reply: Promise<Reply>): Promise<Reply | undefined> {
  try {
    return await reply;
  } catch (error) {
    // A 500 is how some servers answer a request that they never expected.
    const refused = error instanceof UploadError && (!error.retryable || error.status === 500);
    if (!refused) throw error;
  }
}

/** The server's length as a number of whole chunks. */
function chunksIn({ chunks, file }: Upload, bytes: unknown): number | undefined {
  const index = chunks.findIndex(({ start }) => String(start) === String(bytes));
  if (index >= 0) return index;
  if (String(bytes) === String(file.size)) return chunks.length;
}

const dropzone: Format = {
  fields: ({ id, file, chunkSize }, { index, count, start }) =>
    count === 1
      ? {}
      : {
          dzuuid: id,
          dzchunkindex: index,
          dztotalfilesize: file.size,
          dzchunksize: chunkSize,
          dztotalchunkcount: count,
          dzchunkbyteoffset: start,
        },
};

/** The error of Plupload's upload.php for a request with no file. */
const NO_FILE = 103;

const plupload: Format = {
  keyedByName: true,
  overwrites: true,
  fields: ({ name, chunked, file }, { index, count }) => ({
    name,
    ...(chunked && { chunk: index, chunks: file.size && count }),
  }),
  // upload.php appends even a first chunk to what it has under that name. But it empties that before
  // it refuses a request with no file. With any other server, only another name is sure to be new.
  async open(upload, send, { again, fields }) {
    if (!again || !upload.chunked) return;
    const body = toFormData({ ...fields, name: upload.name });
    body.append(upload.fieldName, new Blob(), '');
    const reply = await unlessRefused(send({ url: upload.endpoint, body, repeatable: true }));
    if (asRecord(asRecord(reply?.body).error).code === NO_FILE) return;
    upload.name = uniqueName(upload);
  },
  // JSON-RPC's `id` is the request's, not the file's.
  response({ name }, body) {
    if (!isRecord(body) || !body.jsonrpc) return body;
    const { result } = body;
    return { ...body, id: (isRecord(result) ? (result.id ?? result.url) : result) ?? name };
  },
};

const blueimp: Format = {
  fieldName: 'files[]',
  keyedByName: true,
  headers: ({ name, file }, { start, end, count }) =>
    count === 1
      ? undefined
      : {
          'Content-Range': `bytes ${start}-${end - 1}/${file.size}`,
          'Content-Disposition': `attachment; filename="${encodeURIComponent(name)}"`,
        },
  // PHP has dropped a request that was over its limit.
  failureIn: ({ body }) => listIn(body)?.length === 0,
  read(upload, chunk, { body, headers }) {
    const { name, size } = asRecord(listIn(body)?.[0]);
    // The server has begun another file with this chunk, as it does with one that comes twice.
    if (chunk.index && name !== upload.name && Number(size) === chunk.end - chunk.start)
      return false;
    // The server numbers a name that is taken. To go on with ours could append to the other file.
    if (typeof name === 'string') upload.name = name;
    const last = /^(?:bytes=)?0-(\d+)$/.exec(headers.range ?? '')?.[1];
    // A picture's size may change once it is whole.
    return !last || isLast(chunk) || Number(last) + 1 === chunk.end;
  },
  async ask(upload, send) {
    const url = withQuery(upload.endpoint, { file: upload.name });
    const { file } = asRecord((await unlessRefused(send({ url, method: 'GET' })))?.body);
    const held = chunksIn(upload, asRecord(file).size);
    return held === undefined ? undefined : { held, body: { files: [file] } };
  },
  response({ name }, body) {
    const item = listIn(body)?.[0];
    return isRecord(item) ? { id: name, ...item } : body;
  },
  deletion({ endpoint, name }, response) {
    const { deleteUrl, deleteType = 'DELETE' } = asRecord(response);
    const given = besideEndpoint(deleteUrl, endpoint);
    return {
      url: given ?? withQuery(endpoint, { file: name }),
      method: given ? String(deleteType) : 'DELETE',
      failureIn: ({ body }) => asRecord(body)[name] === false,
    };
  },
};

function filePondId(reply: Reply): string {
  const id = isRecord(reply.body) ? reply.text.trim() : String(reply.body);
  if (!id || id.startsWith('<')) throw badReply(reply, 'filepond');
  return id;
}

const filepond: Format = {
  fieldName: 'filepond',
  // Where the size is a multiple, FilePond ends with an empty chunk.
  count: (size, chunkSize) => (size > chunkSize ? Math.floor(size / chunkSize) + 1 : 1),
  // The file's metadata, which goes under the file's own field name.
  fields: ({ fieldName }, { count }) => (count === 1 ? { [fieldName]: '{}' } : {}),
  async open(upload, send, { fields }) {
    const { chunks, fieldName, endpoint: url, file } = upload;
    if (chunks.length === 1) return;
    const body = toFormData({ ...fields, [fieldName]: '{}' });
    const headers = { 'Upload-Length': String(file.size) };
    upload.id = filePondId(await send({ url, headers, body, repeatable: true }));
  },
  bare: ({ endpoint, id }, { count }) =>
    count === 1 ? undefined : { url: withQuery(endpoint, { patch: id }), method: 'PATCH' },
  headers: ({ name, file }, { start, count }) =>
    count === 1
      ? undefined
      : {
          'Content-Type': 'application/offset+octet-stream',
          'Upload-Offset': String(start),
          'Upload-Length': String(file.size),
          // A header holds bytes, so these are the name's in UTF-8.
          'Upload-Name': String.fromCharCode(
            ...new TextEncoder().encode(name.replace(/[\r\n]/g, ' ')),
          ),
        },
  read(upload, { count }, reply) {
    if (count === 1) upload.id = filePondId(reply);
  },
  async ask(upload, send) {
    const url = withQuery(upload.endpoint, { patch: upload.id });
    const reply = await unlessRefused(send({ url, method: 'HEAD' }));
    const held = chunksIn(upload, reply?.headers['upload-offset']);
    return held === undefined ? undefined : { held };
  },
  response: ({ id }) => id,
  deletion: ({ endpoint, id }) => ({ url: endpoint, method: 'DELETE', body: id }),
};

const fineUploader: Format = {
  fieldName: 'qqfile',
  // The last has the server join them, which it must not do twice.
  mayRepeat: (chunk) => !isLast(chunk) || chunk.count === 1,
  fields: ({ id, name, file }, { index, count, start, end }) => ({
    qquuid: id,
    qqfilename: name,
    qqtotalfilesize: file.size,
    ...(count > 1 && {
      qqpartindex: index,
      qqpartbyteoffset: start,
      qqchunksize: end - start,
      qqtotalparts: count,
    }),
  }),
  failureIn: ({ body }) => !asRecord(body).success,
  read(upload, _chunk, { body }) {
    const { newUuid } = asRecord(body);
    if (newUuid) upload.id = String(newUuid);
  },
  response: ({ id }, body) => ({ ...asRecord(body), id }),
  deletion: ({ endpoint, id }) => ({
    url: route(endpoint, encodeURIComponent(id)),
    method: 'DELETE',
  }),
};

/** The usual identifier, and a random ending: two files of one name and size must never mix. */
const identifierOf = ({ file, id }: Upload): string =>
  `${file.size}-${file.path.replace(/[^\w-]/g, '').slice(-100)}-${id.slice(0, 8)}`;

/** Resumable.js and its descendants differ in the prefix of their fields. */
function resumableFamily(prefix: string): Format {
  function fields(upload: Upload, { index, count, start, end }: Chunk): Fields {
    const { file, chunkSize } = upload;
    const values = {
      ChunkNumber: index + 1,
      ChunkSize: chunkSize,
      CurrentChunkSize: end - start,
      TotalSize: file.size,
      ...(prefix === 'resumable' && { Type: file.type }),
      Identifier: identifierOf(upload),
      Filename: file.name,
      RelativePath: file.path,
      TotalChunks: count,
    };
    const named = (name: string): string =>
      (prefix + name).replace(/^./, (first) => first.toLowerCase());
    return Object.fromEntries(Object.entries(values).map(([name, value]) => [named(name), value]));
  }
  return {
    chunkSize: 2 ** 20,
    count: (size, chunkSize) => Math.max(1, Math.floor(size / chunkSize)),
    mayRepeat: () => true,
    fields,
    // Resumable.js sends them in the query too, and some servers look only there.
    inQuery: prefix === 'resumable',
    failureIn: ({ text }) => /^(invalid|non)_\w+_request\d?$/.test(text.trim()),
    read: (_upload, chunk, { text }) => !isLast(chunk) || text.trim() !== 'partly_done',
    async ask(upload, send) {
      // The last chunk is always sent, since its reply is the one about the file.
      for (const chunk of upload.chunks.slice(0, -1)) {
        const url = withQuery(upload.endpoint, fields(upload, chunk));
        const reply = await unlessRefused(send({ url, method: 'GET' }));
        // A server with no such route may answer with a page, or with a report of its own making.
        const has = reply?.status === 200 && !isRecord(reply.body) && !reply.text.includes('<');
        if (!has) return { held: chunk.index };
      }
      return { held: upload.chunks.length - 1 };
    },
    response(upload, body) {
      const { id, url, data } = asRecord(body);
      const hasValue = (id ?? url ?? asRecord(data).id) != null;
      return hasValue ? body : { ...(isRecord(body) ? body : { body }), id: identifierOf(upload) };
    },
  };
}

export const FORMATS = {
  dropzone,
  plupload,
  blueimp,
  filepond,
  'fine-uploader': fineUploader,
  'resumable-js': resumableFamily('resumable'),
  'flow-js': resumableFamily('flow'),
  'simple-uploader': resumableFamily(''),
};
