import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { encryptedStore } from '../../packages/receiver/src/extras/encrypted-store.js';
import { ftpStore } from '../../packages/receiver/src/extras/ftp-store.js';
import { onPath } from '../support/browser.js';
import { bytes, diskFile, md5, MiB, tempDir } from '../support/bytes.js';
import { selfSigned } from '../support/certificate.js';
import { filesIn, startReceiver } from '../support/receiver.js';
import { freePort, startProcess } from '../support/servers.js';
import { storeSuite } from '../support/store-suite.js';

const certificate = selfSigned();
const quietly = { stdio: 'pipe', maxBuffer: 100 * MiB };

async function ftp(t, secure = false, { more = '', connections } = {}) {
  const [port, folder] = [await freePort(), tempDir()];
  const settings = `listen=YES
listen_address=127.0.0.1
listen_port=${port}
run_as_launching_user=YES
seccomp_sandbox=NO
anonymous_enable=YES
anon_root=${folder}
write_enable=YES
anon_upload_enable=YES
anon_mkdir_write_enable=YES
anon_other_write_enable=YES
anon_world_readable_only=NO
${more}
rsa_cert_file=${certificate}
${['ssl_enable', 'allow_anon_ssl', 'force_anon_logins_ssl', 'force_anon_data_ssl'].map((name) => `${name}=${secure ? 'YES' : 'NO'}`).join('\n')}
`;
  async function start() {
    const server = await startProcess(
      onPath('vsftpd'),
      [await diskFile('vsftpd.conf', settings)],
      port,
    );
    t.after(server.kill);
    return server;
  }
  const access = {
    host: '127.0.0.1',
    port,

    secure,
    secureOptions: { ca: readFileSync(certificate) },
  };
  return {
    store: ftpStore({ ...access, dir: 'uploads/all', connections }),
    folder,
    start,
    server: await start(),
  };
}

storeSuite('FTP', async (t) => (await ftp(t)).store);
storeSuite('FTPS', async (t) => (await ftp(t, true)).store);

test('the age command opens a file that was encrypted onto FTP', async (t) => {
  const keyFile = String(execFileSync('age-keygen', quietly));
  const { store, folder } = await ftp(t);
  const receiver = await startReceiver(t, {
    store: encryptedStore(store, { identity: /AGE-SECRET-KEY-\w+/.exec(keyFile)[0] }),
  });
  const record = await receiver.upload(bytes(3 * MiB));
  assert.equal(md5(await receiver.download(record)), record.md5);
  assert.equal(
    md5(
      execFileSync(
        'age',
        ['--decrypt', '-i', await diskFile('key', keyFile), ...filesIn(folder, '')],
        quietly,
      ),
    ),
    md5(bytes(3 * MiB)),
  );
});

test('while the FTP server is down an upload gets a 503, and finishes when it is back', async (t) => {
  const { store, server, start } = await ftp(t);
  const receiver = await startReceiver(t, { store });
  const upload = receiver.session('0123456789abcdef', bytes(1000));
  await upload.open();
  await upload.chunk(0, 1000);
  await server.kill();
  assert.equal((await upload.finish()).code, 'store-unavailable');
  await start();
  assert.deepEqual(await receiver.download((await upload.finish()).body.file), bytes(1000));
});

test('a deletion that the FTP server denies is an error, and the file stays', async (t) => {
  const { store } = await ftp(t, false, { more: 'cmds_denied=DELE' });
  const receiver = await startReceiver(t, { store });
  const record = await receiver.upload('kept');
  assert.equal((await receiver.call(record.url, { method: 'DELETE' })).code, 'store-unavailable');
  assert.equal(String(await receiver.download(record)), 'kept');
});

test('FTP downloads keep to `connections`, and one that is abandoned frees its own', async (t) => {
  // With room for connections that the server hasn't yet seen close.
  const { store } = await ftp(t, false, { more: 'max_clients=5', connections: 1 });
  const receiver = await startReceiver(t, { store });
  const record = await receiver.upload(bytes(8 * MiB));
  await (await fetch(new URL(record.url, receiver.url))).body.cancel();
  const downloads = await Promise.all(Array.from({ length: 12 }, () => receiver.download(record)));
  assert.deepEqual(downloads.map(md5), Array(12).fill(record.md5));
});
