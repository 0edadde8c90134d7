import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createReceiver } from '../../packages/receiver/src/index.js';
import { md5, tempDir } from './bytes.js';
import { listen, startProcess } from './servers.js';

/** Talks to a receiver as one owner. */
export function clientOf(url, user?) {
  const call = async (path, init = {}) => {
    const response = await fetch(new URL(path, `${url}/`), {
      ...init,
      headers: { ...(user && { 'x-user': user }), ...init.headers },
    });
    const data = Buffer.from(await response.arrayBuffer());
    const body =
      response.headers.get('content-type')?.includes('json') && data.length
        ? JSON.parse(String(data))
        : undefined;
    return {
      status: response.status,
      headers: response.headers,
      data,
      body,
      code: body?.error?.code,
    };
  };
  /** Each part is `[name, text]` or `[name, bytes, filename, type]`. */
  const post = (parts, path = '', init = {}) => {
    const body = new FormData();
    for (const [name, value, filename, type] of parts) {
      if (filename === undefined) body.append(name, value);
      else body.append(name, new Blob([value], { type }), filename);
    }
    return call(path, { method: 'POST', body, ...init });
  };
  const resumable = (path, meta, ...pieces) => {
    const text = JSON.stringify(meta);
    return post(
      [['meta', text], ['check', md5(text)], ...pieces.map((piece) => ['file', piece, 'bytes'])],
      `resumable${path}`,
    );
  };
  async function list() {
    const files = [];
    for (let next = '?limit=1000'; next;) {
      const { body } = await call(next);
      files.push(...body.files);
      next = body.next;
    }
    return files;
  }
  /** Begins a request that declares more than it sends. */
  const begin = (text, length = 1e6) => {
    const socket = connect(new URL(url).port, '127.0.0.1').on('error', () => {});
    socket.write(
      `POST /uploads HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=B\r\nContent-Length: ${length}\r\n\r\n${text}`,
    );
    return socket;
  };
  return {
    call,
    begin,
    post,
    resumable,
    list,
    upload: async (data, name = 'a.bin', type?) =>
      (await post([['file', data, name, type]])).body.files[0],
    download: async (record) => (await call(record.url)).data,
    raw: (body, type = 'multipart/form-data; boundary=B') =>
      call('', { method: 'POST', body, headers: { 'content-type': type } }),
    /** The steps of one resumable upload. */
    session(id, data, name = 'big.bin') {
      const description = { name, size: data.length, type: '' };
      return {
        open: () => resumable(`/${id}`, description),
        chunk: (offset, end, piece = data.subarray(offset, end)) =>
          resumable(`/${id}/chunks`, { offset, md5: md5(data.subarray(offset, end)) }, piece),
        finish: (more?) => resumable(`/${id}/finish`, { ...description, md5: md5(data), ...more }),
      };
    },
  };
}

export const filesIn = (dir, folder) =>
  readdirSync(join(dir, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

/** A receiver for one node:test case. */
export async function startReceiver(t, options = {}) {
  const { dir = tempDir() } = options;
  const errors = [];
  const receiver = createReceiver({
    authorize: (req) => req.headers['x-user'] ?? 'ann',
    onError: (error) => errors.push(error),
    ...options,
    dir,
  });
  await receiver.ready;
  const { origin, close } = await listen(receiver);
  t.after(() => void (receiver.close(), close()));
  const url = `${origin}/uploads`;
  return {
    ...clientOf(url),
    as: (user) => clientOf(url, user),
    dir,
    url,
    errors,
    close: receiver.close,
    in: (folder) => filesIn(dir, folder),
  };
}

/** A receiver in a process of its own: see app-process.js. */
export async function startApp(t, dir, { wrapper = [], flags = [], thorough = false } = {}) {
  const [command, ...args] = [
    ...wrapper,
    process.execPath,
    ...flags,
    'test/support/app-process.js',
    dir,
    thorough ? 'thorough' : '',
  ];
  const app = await startProcess(command, args, /http:\S+/);
  t.after(app.kill);
  return { ...app, ...clientOf(app.match[0]), dir };
}
