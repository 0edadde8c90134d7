import { rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { bytes, MiB, tempDir } from '../support/bytes.js';
import { startCli, startProcess } from '../support/servers.js';
import { peakMemory } from './stats.js';

const PIECE = bytes(MiB);

function send(url, agent, size, tus) {
  // With creation-with-upload, tus too needs one request for a file.
  const [head, tail] = tus
    ? ['', '']
    : [
        '--bench-boundary-0123456789\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n',
        '\r\n--bench-boundary-0123456789--\r\n',
      ];
  const headers = {
    'content-length': head.length + size + tail.length,
    'content-type': tus
      ? 'application/offset+octet-stream'
      : 'multipart/form-data; boundary=bench-boundary-0123456789',
    ...(tus && { 'tus-resumable': '1.0.0', 'upload-length': size }),
  };
  function* body() {
    yield Buffer.from(head);
    for (let left = size; left > 0; left -= MiB) yield PIECE.subarray(0, left);
    yield Buffer.from(tail);
  }
  return new Promise((resolve, reject) => {
    const onReply = async (reply) => (reply.statusCode < 300 ? resolve : reject)(await text(reply));
    Readable.from(body()).pipe(
      request(url, { method: 'POST', headers, agent }, onReply).on('error', reject),
    );
  });
}

/** Times `count` uploads from `clients` connections. Any failed request ends the benchmark. */
export async function loadReceiver(name, { count, size, clients }) {
  const dir = tempDir();
  const server =
    name === 'upload-zone'
      ? await startCli(dir)
      : await startProcess(process.execPath, ['test/bench/servers.js', name, dir], /http:\S+/);
  const [url, agent] = [new URL('/uploads', server.match[0]), new Agent({ keepAlive: true })];
  const began = performance.now();
  let left = count;
  await Promise.all(
    Array.from({ length: clients }, async () => {
      while (left-- > 0) await send(url, agent, size, name.includes('tus'));
    }),
  );
  const sample = { ms: performance.now() - began, 'peak, MB:': peakMemory(server.pid) };
  await server.kill();
  rmSync(dir, { recursive: true });
  return sample;
}
