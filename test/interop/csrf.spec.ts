import { join } from 'node:path';
import { diskFile, md5Of, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { freePort, startProcess } from '../support/servers.js';
import { forward } from '../support/site.js';

const BACK_ENDS = {
  // Debian's own Python, which has its packages.
  Django: [
    403,
    (port, dir) =>
      startProcess('/usr/bin/python3', ['test/interop/django/server.py', port, dir], port),
  ],
  Laravel: [
    419,
    (port, dir) =>
      startProcess('php', ['-S', `127.0.0.1:${port}`, 'test/interop/php/laravel.php'], port, {
        env: { ...process.env, UPLOAD_DIR: dir },
      }),
  ],
};

for (const [name, [refusal, start]] of Object.entries(BACK_ENDS)) {
  test(`${name} takes a file with csrf, and its validation error shows in the row`, async ({
    zone,
    site,
    page,
  }) => {
    const [port, dir] = [await freePort(), tempDir()];
    const server = await start(port, dir);
    try {
      site.intercept = (req, res) => forward(req, res, port);
      await page.goto(`${site.origin}/form`);
      const pdf = await diskFile('报告.pdf', await page.pdf());
      await zone.upload(await diskFile('a.txt', 'text'));
      await expect(page.getByRole('listitem'), server.output()).toContainText('Must be a PDF.');
      await zone.upload(pdf);
      const id = await page.evaluate(() => new FormData(document.forms[0]).get('doc'));
      expect(await md5Of(join(dir, id))).toBe(await md5Of(pdf));

      await zone.element.evaluate((host) =>
        Object.assign(host, { csrf: false, headers: { accept: 'application/json' } }),
      );
      expect(await zone.upload(pdf)).toMatchObject([{ error: { status: refusal } }]);
    } finally {
      await server.kill();
    }
  });
}
