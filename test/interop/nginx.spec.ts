// The block that docs/reference/receiver.md gives, in a real nginx.

import { chmodSync, readFileSync } from 'node:fs';
import { onPath } from '../support/browser.js';
import { diskFile, md5Of, MiB, tempDir } from '../support/bytes.js';
import { selfSigned } from '../support/certificate.js';
import { expect, test } from '../support/fixtures.js';
import { freePort, startProcess } from '../support/servers.js';

const [, BLOCK] = /```nginx\n(.*?)```/s.exec(readFileSync('docs/reference/receiver.md', 'utf8'));

test.use({ ignoreHTTPSErrors: true });

async function startNginx(site, secure) {
  const [port, folder] = [await freePort(), tempDir()];
  const pem = selfSigned();
  chmodSync(folder, 0o777);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  );
  const settings = `daemon off; pid ${folder}/pid; events {}
    http { access_log off; ${temporary.join(' ')}
      server {
        listen 127.0.0.1:${port} ${secure ? 'ssl http2' : ''}; ssl_certificate ${pem}; ssl_certificate_key ${pem};
        location / { proxy_pass ${site.origin}; }
        ${BLOCK.replace('http://127.0.0.1:8080', site.origin)}
      } }`;
  const nginx = await startProcess(
    onPath('nginx'),
    ['-e', 'stderr', '-c', await diskFile('nginx.conf', settings)],
    port,
  );
  // Not a secure context over HTTP, so the browser sends no Sec-Fetch-Site.
  return { ...nginx, origin: `http${secure ? 's' : ''}://insecure.test:${port}` };
}

for (const [secure, version] of [
  [false, 'http/1.1'],
  [true, 'h2'],
]) {
  test(`behind nginx over ${version}, the site's page uploads, lists and downloads, and another's can't`, async ({
    zone,
    site,
    page,
  }) => {
    const nginx = await startNginx(site, secure);
    try {
      for (const protocol of ['multipart', 'resumable']) {
        await zone.open(`endpoint="/api/uploads" protocol="${protocol}"`, { origin: nginx.origin });
        const path = await diskFile(protocol, 3 * MiB);
        const [{ response }] = await zone.upload(path);
        const [download] = await Promise.all([
          page.waitForEvent('download'),
          page.evaluate((url) => location.assign(url), response.url),
        ]);
        expect(await md5Of(await download.path())).toBe(await md5Of(path));
      }
      const seen = await page.evaluate(async () => {
        const { next } = await (await fetch('/api/uploads?limit=1')).json();
        const { files } = await (await fetch(next)).json();
        return [files[0].name, performance.getEntriesByType('navigation')[0].nextHopProtocol];
      });
      expect(seen).toEqual(['resumable', version]);

      await page.goto(site.origin);
      await page.evaluate(async (url) => {
        const body = new FormData();
        body.append('file', new File(['x'], 'a'));
        await fetch(url, { method: 'POST', body, mode: 'no-cors' });
      }, `${nginx.origin}/api/uploads`);
      expect([site.requests.at(-1).headers.origin, site.stored.length]).toEqual([site.origin, 2]);
    } finally {
      await nginx.kill();
    }
  });
}
