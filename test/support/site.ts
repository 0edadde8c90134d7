import { createReadStream, existsSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { extname, join } from 'node:path';
import { createReceiver } from 'upload-zone/receiver';
import { md5Of, tempDir } from './bytes.js';
import { clientOf } from './receiver.js';
import { listen } from './servers.js';

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
};

export const pageWith = (
  body,
  { lang = 'en', head = '<script type="module" src="/dist/browser/upload-zone.js"></script>' } = {},
) =>
  `<!doctype html><html lang="${lang}"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>Test</title>${head}<main>${body}</main>`;

/** A server with the built package, pages of the test's making, and the receiver at /uploads. */
export async function startSite(options = {}) {
  const stored = [];
  const receiver = createReceiver({
    dir: tempDir(),
    onStored: (file, { fields }) => void stored.push({ ...file, fields }),
    ...options,
  });
  const site = {
    /** Text by path. */
    pages: {},
    /** Folders by the path that they are served at. */
    folders: { '/dist/': 'dist' },
    /** Sent with every reply. */
    headers: {},
    /** All but those for pages and scripts. */
    requests: [],
    stored,
    /** Sees those requests first. */
    intercept: (_req, _res, next) => next(),
  };
  const server = await listen((req, res) => {
    // A browser that uses this server as its proxy sends whole URLs.
    req.url = req.url.replace(/^http:\/\/[^/]+/, '');
    const path = decodeURIComponent(req.url.split('?')[0]);
    for (const [name, value] of Object.entries(site.headers)) res.setHeader(name, value);
    const [prefix, folder] =
      Object.entries(site.folders).find(([start]) => path.startsWith(start)) ?? [];
    const file = prefix && !path.includes('..') && join(folder, path.slice(prefix.length));
    if (path === '/favicon.ico') return res.writeHead(204).end();
    if (req.method === 'GET' && (path in site.pages || (file && existsSync(file)))) {
      res.setHeader('content-type', TYPES[extname(path) || '.html'] ?? 'application/octet-stream');
      return path in site.pages ? res.end(site.pages[path]) : createReadStream(file).pipe(res);
    }
    const request = {
      method: req.method,
      path,
      url: req.url,
      headers: req.headers,
      size: Number(req.headers['content-length'] ?? 0),
      at: Date.now(),
    };
    site.requests.push(request);
    site.intercept(req, res, () => receiver(req, res), request);
  });
  const client = clientOf(`${server.origin}/uploads`);
  return Object.assign(site, {
    ...server,
    client,
    as: (user) => clientOf(`${server.origin}/uploads`, user),
    close: () => (receiver.close(), server.close()),
    /** The digest of each stored file's downloaded bytes, by path or name. */
    digests: () => digestsAt(client, server.origin),
  });
}

export async function digestsAt(client, origin) {
  const digests = {};
  for (const { name, path = name, url } of await client.list()) {
    digests[path in digests ? `${path} again` : path] = await md5Of(
      (await fetch(origin + url)).body,
    );
  }
  return digests;
}

/** Answers once the request is in, as browsers need. */
export function answer(req, res, status, body = '', headers = {}) {
  req
    .resume()
    .on('end', () =>
      res.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body)),
    );
}

/** Lets the server act on a request, and then cuts the connection in place of its reply. */
export function loseReply(res, next) {
  res.end = () => res.socket.end('HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n');
  next();
}

/** Passes a request, as it is, to a server on another loopback port. */
export function forward(req, res, port) {
  const { method, url: path, headers } = req;
  const onward = httpRequest(
    { host: '127.0.0.1', port, method, path, headers, agent: false },
    (reply) => reply.pipe(res.writeHead(reply.statusCode, reply.headers)),
  );
  req.pipe(onward.on('error', () => res.headersSent || res.destroy()));
  res.on('close', () => onward.destroy());
}
