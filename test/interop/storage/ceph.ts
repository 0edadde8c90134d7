import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { tempDir } from '../../support/bytes.js';
import { freePort, startProcess } from '../../support/servers.js';

/** A one-machine Ceph cluster in memory, with its S3 gateway, all on loopback. */
export async function startCeph() {
  const [dir, fsid, monitorPort, port] = [
    tempDir(),
    randomUUID(),
    await freePort(),
    await freePort(),
  ];
  const config = join(dir, 'ceph.conf');
  writeFileSync(
    config,
    `[global]
fsid = ${fsid}
mon host = v2:127.0.0.1:${monitorPort}
public addr = 127.0.0.1
cluster addr = 127.0.0.1
auth cluster required = none
auth service required = none
auth client required = none
ms mon client mode = crc
run dir = ${dir}
admin socket =
log to file = false
mon cluster log to file = false
mon data = ${dir}/mon
mon data avail crit = 0
paxos propose interval = 0.01
osd data = ${dir}/osd
osd objectstore = memstore
memstore device bytes = 4294967296
osd pool default size = 1
osd pool default pg num = 1
osd pool default pgp num = 1
osd crush chooseleaf type = 0
rgw data = ${dir}
rgw frontends = beast endpoint=127.0.0.1:${port}
`,
  );
  mkdirSync(join(dir, 'osd'));
  const run = (command, ...args) =>
    promisify(execFile)(command, ['-c', config, ...args], { timeout: 120_000 });
  const start = (command, args, ready?) =>
    startProcess(command, ['-c', config, '-f', ...args], ready);

  await run(
    'monmaptool',
    '--create',
    '--fsid',
    fsid,
    '--addv',
    'a',
    `[v2:127.0.0.1:${monitorPort}]`,
    join(dir, 'map'),
  );
  await run('ceph-mon', '--mkfs', '-i', 'a', '--monmap', join(dir, 'map'));
  const daemons = [await start('ceph-mon', ['-i', 'a'], monitorPort)];
  // Debian's ceph command needs Debian's Python, whichever comes first on the PATH.
  await promisify(execFile)('/usr/bin/python3', ['/usr/bin/ceph', '-c', config, 'osd', 'create']);
  await run('ceph-osd', '-i', '0', '--mkfs');
  daemons.push(await start('ceph-osd', ['-i', '0']));
  async function addUser(name) {
    const keys = { accessKeyId: name, secretAccessKey: randomUUID() };
    const flags = [`--uid=${name}`, `--display-name=${name}`, `--access-key=${name}`];
    await run('radosgw-admin', 'user', 'create', ...flags, `--secret=${keys.secretAccessKey}`);
    return keys;
  }
  const credentials = await addUser('test');
  daemons.push(await start('radosgw', [], port));
  return { port, credentials, addUser, stop: () => Promise.all(daemons.map(({ kill }) => kill())) };
}
