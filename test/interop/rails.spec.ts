import { diskFile, md5Of, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { freePort, startProcess } from '../support/servers.js';
import { forward, loseReply } from '../support/site.js';
import { transportSuite } from '../support/transport-suite.js';

const ENDPOINT = '/rails/active_storage/direct_uploads';
let port, rails;

test.beforeAll(async () => {
  port = await freePort();
  rails = await startProcess('/usr/bin/ruby', ['test/interop/rails/app.rb', port, tempDir()], port);
});
test.afterAll(() => rails.kill());

const download = async ({ id }) =>
  (await fetch(`http://127.0.0.1:${port}/stored?id=${encodeURIComponent(id)}`)).body;

transportSuite('active-storage', async () => {
  const reply = await fetch(`http://127.0.0.1:${port}/token`);
  const signedIn = {
    cookie: reply.headers.get('set-cookie').split(';')[0],
    'x-csrf-token': await reply.text(),
  };
  return {
    endpoint: ENDPOINT,
    handle: (req, res) =>
      forward(Object.assign(req, { headers: { ...req.headers, ...signedIn } }), res, port),
    download,
  };
});

test("Rails takes the page's token, and a file whose replies are lost", async ({
  zone,
  site,
  page,
}) => {
  site.intercept = (req, res) => forward(req, res, port);
  const token = await (await page.request.get(`${site.origin}/token`)).text();
  await zone.open(
    `<meta name="csrf-token" content="${token}"><upload-zone endpoint="${ENDPOINT}" protocol="active-storage" csrf multiple></upload-zone>`,
  );
  for (let run = 0; run < 10; run++) {
    let count = 0;
    site.intercept = (req, res) => {
      if (count++ !== run % 3) return forward(req, res, port);
      res.writeHead = () => res;
      res.write = () => true;
      loseReply(res, () => forward(req, res, port));
    };
    const path = await diskFile(`报告 ${run}.bin`, run * 100_000);
    const { response } = (await zone.upload(path)).at(-1);
    expect(await md5Of(await download(response))).toBe(await md5Of(path));
  }
});
