import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';
import { tempDir } from './bytes.js';

/** A real tus server, for a site to pass its requests at /tus to. */
export function tusOn(site, options?) {
  const directory = tempDir();
  const server = new Server({ path: '/tus', datastore: new FileStore({ directory }), ...options });
  return {
    endpoint: '/tus',
    handle: (req, res) => server.handle(req, res),
    download: ({ id }) => createReadStream(join(directory, id)),
    metadataOf: (id) => JSON.parse(readFileSync(join(directory, `${id}.json`), 'utf8')).metadata,
    expire: ({ path }) =>
      fetch(site.origin + path, { method: 'DELETE', headers: { 'tus-resumable': '1.0.0' } }),
  };
}
