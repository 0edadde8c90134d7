import { createHmac, randomBytes } from 'node:crypto';
import { tempDir } from '../../support/bytes.js';
import { freePort, startProcess } from '../../support/servers.js';
import { resolve } from 'node:path';

const VERSION = '2020-12-06';

/** Microsoft's emulator of Blob Storage, on loopback, with a container `files` that any origin may use. */
export async function startAzurite() {
  const [port, key] = [await freePort(), randomBytes(32)];
  const main = resolve('test/interop/node_modules/azurite/dist/src/blob/main.js');
  const flags = [
    '--blobPort',
    `${port}`,
    '--inMemoryPersistence',
    '--disableTelemetry',
    '--silent',
  ];
  const env = { ...process.env, AZURITE_ACCOUNTS: `test:${key.toString('base64')}` };
  const { kill } = await startProcess(process.execPath, [main, ...flags], port, {
    env,
    cwd: tempDir(),
  });

  /** A URL with an account's shared access signature. */
  function sasUrl(path, lifeMs = 600_000) {
    const se = new Date(Date.now() + lifeMs).toISOString().replace(/\.\d+/, '');
    const signed = ['test', 'rwc', 'b', 'sco', '', se, '', '', VERSION, '', ''].join('\n');
    const sig = createHmac('sha256', key).update(signed).digest('base64');
    const query = new URLSearchParams({ sv: VERSION, ss: 'b', srt: 'sco', sp: 'rwc', se, sig });
    return `http://127.0.0.1:${port}/test/${path}?${query}`;
  }
  const rule =
    '<AllowedOrigins>*</AllowedOrigins><AllowedMethods>PUT</AllowedMethods><AllowedHeaders>*</AllowedHeaders><ExposedHeaders>*</ExposedHeaders><MaxAgeInSeconds>60</MaxAgeInSeconds>';
  const body = `<StorageServiceProperties><Cors><CorsRule>${rule}</CorsRule></Cors></StorageServiceProperties>`;
  for (const [url, init] of [
    [`${sasUrl('')}&restype=service&comp=properties`, { body }],
    [`${sasUrl('files')}&restype=container`],
  ]) {
    const reply = await fetch(url, { method: 'PUT', ...init });
    if (!reply.ok) throw new Error(await reply.text());
  }
  return { sasUrl, stop: kill };
}
