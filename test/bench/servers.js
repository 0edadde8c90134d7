// One server of the benchmark, in a process of its own: node servers.js NAME DIR

import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createSecureServer } from 'node:http2';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Busboy } from '@fastify/busboy';

const [name, dir] = process.argv.slice(2);

const SERVERS = {
  /** Serves the pages, and counts what is uploaded without keeping it. */
  async site() {
    const { startSite } = await import('../support/site.ts');
    const site = await startSite();
    Object.assign(site.folders, { '/bench/': dir, '/modules/': 'test/bench/node_modules' });
    let bytes = 0;
    site.intercept = (req, res, _next, { size }) => {
      site.requests.length = 0;
      const done = () => res.writeHead(200, { 'content-type': 'application/json' }).end('{}');
      if (req.url === '/received') res.end(String([bytes, (bytes = 0)][0]));
      // Parsing the large bodies would take a core from the browser. Their few other bytes count too.
      else if (size > 2 ** 20) req.on('data', (piece) => (bytes += piece.length)).on('end', done);
      else
        req
          .pipe(Busboy({ headers: req.headers }))
          .on('file', (_, file) => file.on('data', (piece) => (bytes += piece.length)))
          .on('finish', done);
    };
    let latency = 0;
    const [serve] = site.server.listeners('request');
    function handle(req, res) {
      const [path, query] = req.url.split('?');
      if (path === '/latency') res.end(String((latency = Number(query))));
      else if (path === '/http2') res.end(`https://127.0.0.1:${http2.address().port}`);
      else if (latency) setTimeout(serve, latency, req, res);
      else serve(req, res);
    }
    const pem = readFileSync((await import('../support/certificate.ts')).selfSigned());
    const http2 = createSecureServer({ key: pem, cert: pem }, handle).listen(0, '127.0.0.1');
    site.server.removeAllListeners('request').on('request', handle);
    return site.server;
  },

  /** The least that is as careful with the bytes: it parses, hashes, writes and syncs. */
  bare: () =>
    createServer((req, res) => {
      req.pipe(Busboy({ headers: req.headers, fileHwm: 2 ** 20 })).on('file', async (_, file) => {
        const hash = createHash('md5');
        file.on('data', (piece) => hash.update(piece));
        await pipeline(
          file,
          createWriteStream(join(dir, randomUUID()), { flush: true, highWaterMark: 2 ** 20 }),
        );
        res.end(hash.digest('hex'));
      });
    }),

  async multer() {
    const take = (await import('multer')).default({ dest: dir }).single('file');
    return createServer((req, res) =>
      take(req, res, (error) => res.writeHead(error ? 500 : 200).end()),
    );
  },

  async '@tus/server'() {
    const [{ Server }, { FileStore }] = [
      await import('@tus/server'),
      await import('@tus/file-store'),
    ];
    const tus = new Server({ path: '/uploads', datastore: new FileStore({ directory: dir }) });
    return createServer((req, res) => tus.handle(req, res));
  },
};

const server = await SERVERS[name]();
if (!server.listening) await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
console.log(`http://127.0.0.1:${server.address().port}`);
