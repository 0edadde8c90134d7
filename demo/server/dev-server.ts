import type { Server } from 'node:http';
import { join } from 'node:path';
import type { FileRecord } from 'upload-zone/core';
import { createReceiver } from 'upload-zone/receiver';
import type { Plugin } from 'vitepress';
import { ROOT } from '../.vitepress/paths.js';
import { answerExample } from './example-routes.js';
import { fateOf } from './network.js';

/** Gives `npm start` the real receiver at /uploads, and the guides' routes at /api. */
export function devServer(): Plugin {
  return {
    name: 'receiver',
    enforce: 'pre',
    configureServer({ middlewares, httpServer }) {
      // Node's default ends every request after five minutes.
      (httpServer as Server).requestTimeout = 0;
      const stored = new Map<string, FileRecord>();
      const receiver = createReceiver({
        dir: process.env.UPLOADS_DIR ?? join(ROOT, 'demo/.uploads'),
        onStored: (file) => void stored.set(file.id, file),
        onRemoved: (file) => void stored.delete(file.id),
      });
      middlewares.use((req, res, next) => {
        const url = new URL(req.url!, 'http://localhost');
        if (url.pathname.startsWith('/api/')) {
          const { status, body } = answerExample(url, req.headers.authorization, stored.values());
          req
            .resume()
            .on('end', () =>
              res
                .writeHead(status, { 'content-type': 'application/json' })
                .end(JSON.stringify(body)),
            );
        } else if (/^\/uploads(\/|$)/.test(url.pathname)) {
          const { lost, delayMs } = fateOf(
            req.headers.cookie ?? '',
            Number(req.headers['content-length'] ?? 0),
          );
          if (lost) res.destroy();
          else setTimeout(() => receiver(req, res), delayMs);
        } else if (url.pathname === '/favicon.ico') {
          // Browsers ask for it before the page has named its icon.
          res.writeHead(204).end();
        } else {
          next();
        }
      });
    },
  };
}
