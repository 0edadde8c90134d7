#!/usr/bin/env node
import { parseSize } from '@upload-zone/common';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { ReceiverError } from '../errors.js';
import { sendError } from '../http/handler.js';
import { createReceiver } from '../receiver.js';
import { serveStartPage } from './start-page.js';

const USAGE = `Usage: upload-zone-receiver [options]

  --dir <folder>           where to store files (default: uploads)
  --port <number>          default: 8080; 0 picks a free one
  --host <address>         default: 127.0.0.1
  --max-file-size <size>   bytes, or text such as 500MB or 2GiB (default: 100GB)
  --allow-origin <origin>  a site whose pages may upload; can be repeated
  --help`;

const LOOPBACK = /^(localhost|.+\.localhost|127\.\d+\.\d+\.\d+|\[?::1\]?)$/i;

const REMEMBERED_REFUSALS = 100;
const refusals = new Set<string>();

function toOrigin(text: string): string {
  if (text === '*') return text;
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Error(`--allow-origin must be like https://example.com, not "${text}".`);
}

/** A page sees only a network error, so this is where its developer finds the cause. */
function logRefusal(words: string): void {
  if (refusals.has(words)) return;
  if (refusals.size >= REMEMBERED_REFUSALS) refusals.clear();
  refusals.add(words);
  console.log(`Refused ${words}`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      dir: { type: 'string', default: 'uploads' },
      port: { type: 'string', default: '8080' },
      host: { type: 'string', default: '127.0.0.1' },
      'max-file-size': { type: 'string' },
      'allow-origin': { type: 'string', multiple: true, default: [] },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { dir, port, host, 'max-file-size': size } = values;
  if (values.help) return console.log(USAGE);
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new Error(`--port must be 0 to 65535, not "${port}".`);
  const allowOrigins = values['allow-origin'].flatMap((list) => list.split(',')).map(toOrigin);
  const limits = {
    maxFileSize: size === undefined ? undefined : parseSize(size, '--max-file-size'),
  };

  // Node's default ends every request after five minutes, however well it is going.
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000 });
  // Past Node's backlog of 511, a crowd that arrives at once has some connections reset.
  await once(server.listen({ port: Number(port), host, backlog: 4096 }), 'listening');
  const receiver = createReceiver({ dir, allowOrigins, limits });
  const allowedHosts = allowOrigins.map((origin) => origin.replace(/^\w+:\/\/|:\d+$/g, ''));
  server.on('request', (req, res) => {
    // Any site can point its own name at 127.0.0.1, and would then count as the same origin.
    const name = (req.headers.host ?? '').replace(/:\d+$/, '');
    if (LOOPBACK.test(host) && !LOOPBACK.test(name) && !allowedHosts.includes(name)) {
      const message = `Start with --allow-origin to serve ${name}.`;
      logRefusal(`the host name ${JSON.stringify(name)}, which isn't this machine's. ${message}`);
      return sendError(req, res, new ReceiverError('origin-not-allowed', message));
    }
    res.on('finish', () => {
      if (res.statusCode !== 403) return;
      const origin = JSON.stringify(req.headers.origin);
      const why = allowOrigins.includes('*')
        ? 'it sent cookies, which "*" does not allow'
        : 'it is another origin';
      logRefusal(`a page on ${origin}: ${why}. To allow it, start with --allow-origin ${origin}.`);
    });
    receiver(req, res, async () => {
      if (!(await serveStartPage(req, res)))
        sendError(req, res, new ReceiverError('not-found', 'There is nothing at this URL.'));
    });
  });
  let stopping = false;
  // A second signal ends the process at once.
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.once(signal, () => {
      stopping = true;
      server.close();
      void receiver.close().then(() => process.exit(0));
    });
  }
  await receiver.ready.catch((error) => {
    if (!stopping) throw error;
  });
  if (stopping) return;
  const shownHost = host.includes(':') ? `[${host}]` : host;
  const origin = `http://${shownHost}:${(server.address() as AddressInfo).port}`;
  console.log(`Receiving at ${origin}/uploads into ${dir}\nOpen ${origin}/ to try it.`);
}

main().catch((error: Error) => {
  console.error(`upload-zone-receiver: ${error.message}`);
  process.exit(1);
});
