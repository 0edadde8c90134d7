// A strict server for each other uploader's format, with the habits that make a real one hard to
// please. The interop tests have each real uploader pass its own.

import { Readable } from 'node:stream';

async function read(req) {
  const url = new URL(req.url, 'http://localhost');
  const bytes = Buffer.concat(await req.toArray());
  const fields = Object.fromEntries(url.searchParams);
  const files = {};
  if (/^multipart/.test(req.headers['content-type'])) {
    for (const [name, value] of await new Response(bytes, { headers: req.headers }).formData()) {
      if (typeof value === 'string') fields[name] = value;
      else if (value.name)
        files[name] = { name: value.name, bytes: Buffer.from(await value.arrayBuffer()) };
    }
  }
  return { method: req.method, path: url.pathname, headers: req.headers, bytes, fields, files };
}

function demand(condition, what) {
  if (!condition) throw new Error(what);
}

const joined = (parts) => Buffer.concat(parts.filter(Boolean));

function family(prefix, missing) {
  return ({ files: stored, parts }) =>
    ({ method, fields, files: { file } }) => {
      const get = (name) => fields[prefix ? prefix + name : name[0].toLowerCase() + name.slice(1)];
      const [number, size, total] = ['ChunkNumber', 'ChunkSize', 'TotalSize'].map(get).map(Number);
      const id = get('Identifier');
      const count = Math.max(1, Math.floor(total / size));
      demand(id.startsWith(`${total}-`) && Number(get('TotalChunks')) === count, 'description');
      const held = parts.get(id) ?? [];
      if (method === 'GET') return held[number - 1] ? [200, 'found'] : [missing, ''];
      const length = number < count ? size : total - size * (count - 1);
      if (file.bytes.length !== length || Number(get('CurrentChunkSize')) !== length)
        return [200, 'invalid_resumable_request3'];
      parts.set(id, Object.assign(held, { [number - 1]: file.bytes }));
      if (held.filter(Boolean).length < count) return [200, 'partly_done'];
      stored.set(id, { name: get('Filename'), bytes: joined(held) });
      return [200, 'done'];
    };
}

const SERVERS = {
  // It counts chunks, repeats included.
  dropzone:
    ({ files: stored, parts }) =>
    ({ fields: { dzuuid, ...fields }, files: { file } }) => {
      const id = dzuuid ?? `whole${stored.size}`;
      const held = [...(parts.get(id) ?? []), file.bytes];
      parts.set(id, held);
      if (dzuuid)
        demand(
          fields.dzchunkindex * fields.dzchunksize === Number(fields.dzchunkbyteoffset),
          'offset',
        );
      if (dzuuid && held.length !== Number(fields.dztotalchunkcount)) return [200, {}];
      stored.set(id, { name: file.name, bytes: joined(held) });
      return [200, { id }];
    },

  // It appends whatever comes under a name.
  plupload:
    ({ files: stored, parts }) =>
    ({ fields: { name, chunk, chunks }, files: { file } }) => {
      if (!Number(chunks)) parts.delete(name);
      if (!file)
        return [200, { jsonrpc: '2.0', error: { code: 103, message: 'No file.' }, id: 'id' }];
      parts.set(name, [...(parts.get(name) ?? []), file.bytes]);
      if (!Number(chunks) || Number(chunk) === chunks - 1) {
        stored.set(name, { name, bytes: joined(parts.get(name)) });
        parts.delete(name);
      }
      return [200, { jsonrpc: '2.0', result: null, id: 'id' }];
    },

  // It appends to the first file of that name whose length fits.
  blueimp:
    ({ files: stored, parts }) =>
    ({ method, headers, fields, files }) => {
      const describe = (name) => ({ name, size: joined(parts.get(name)).length });
      if (method === 'GET')
        return [200, { file: parts.has(fields.file) ? describe(fields.file) : null }];
      if (method === 'DELETE') {
        stored.delete(fields.file);
        return [200, { [fields.file]: parts.delete(fields.file) }];
      }
      const file = files['files[]'];
      const [first = 0, , total = file.bytes.length] =
        headers['content-range']?.match(/\d+/g).map(Number) ?? [];
      let name =
        decodeURIComponent(/"(.*)"/.exec(headers['content-disposition'])?.[1] ?? '') || file.name;
      while (parts.has(name) && describe(name).size !== first) name = `(1) ${name}`;
      parts.set(name, [...(parts.get(name) ?? []), file.bytes]);
      const { size } = describe(name);
      if (size === total)
        stored.set(name, { name: name.replace(/\(1\) /g, ''), bytes: joined(parts.get(name)) });
      return [
        200,
        { files: [{ name, size }] },
        headers['content-range'] && { range: `0-${size - 1}` },
      ];
    },

  // It appends, whatever the offset.
  filepond:
    ({ files: stored, parts, nextId }) =>
    ({ method, headers, bytes, fields, files: { filepond } }) => {
      if (method === 'DELETE')
        return [stored.delete(String(bytes)) | parts.delete(String(bytes)) ? 204 : 400, ''];
      if (method === 'POST') {
        const id = nextId();
        demand(JSON.parse(fields.filepond) && (filepond || headers['upload-length']), 'metadata');
        if (filepond) stored.set(id, filepond);
        else parts.set(id, []);
        return [201, id];
      }
      const held = parts.get(fields.patch);
      if (!held) return [404, ''];
      if (method === 'HEAD') return [200, '', { 'upload-offset': joined(held).length }];
      demand(headers['content-type'] === 'application/offset+octet-stream', 'type');
      held.push(bytes);
      const name = Buffer.from(headers['upload-name'], 'latin1').toString();
      if (joined(held).length === Number(headers['upload-length']))
        stored.set(fields.patch, { name, bytes: joined(held) });
      return [204, ''];
    },

  // At the last index, it appends what it has to the file.
  'fine-uploader':
    ({ files: stored, parts }) =>
    ({ method, path, fields, files: { qqfile } }) => {
      const id = fields.qquuid ?? path.split('/').pop();
      if (method === 'DELETE') return [stored.delete(id) | parts.delete(id) ? 200 : 404, ''];
      const { qqpartindex: index = 0, qqtotalparts: count = 1, qqfilename: name } = fields;
      demand(
        fields.qqtotalfilesize &&
          Number(fields.qqchunksize ?? qqfile.bytes.length) === qqfile.bytes.length,
        'size',
      );
      parts.set(id, Object.assign(parts.get(id) ?? [], { [index]: qqfile.bytes }));
      if (Number(index) === count - 1) {
        stored.set(id, {
          name,
          bytes: joined([count > 1 && stored.get(id)?.bytes, ...parts.get(id)]),
        });
        parts.delete(id);
      }
      return [200, { success: true }];
    },

  'resumable-js': family('resumable', 404),
  'flow-js': family('flow', 204),
  'simple-uploader': family('', 204),
};

export const FORMATS = Object.keys(SERVERS);

export function formatServer(protocol) {
  let serial = 0;
  // Ids that a number would change.
  const state = { files: new Map(), parts: new Map(), nextId: () => `00${++serial}` };
  const answer = SERVERS[protocol](state);
  return {
    endpoint: '/other',
    /** Finished files, by the form's value for each. */
    files: state.files,
    async handle(req, res) {
      const [status, body, headers] = await read(req)
        .then(answer)
        .catch((error) => [400, error.message]);
      res
        .writeHead(status, headers || {})
        .end(typeof body === 'string' ? body : JSON.stringify(body));
    },
    download: (response) => Readable.from([state.files.get(response.id ?? response).bytes]),
    expire: () => state.parts.clear(),
  };
}
