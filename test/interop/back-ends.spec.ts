import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { diskFile, md5Of, MiB, tempDir } from '../support/bytes.js';
import { expect, test } from '../support/fixtures.js';
import { freePort, listen, startProcess, until } from '../support/servers.js';
import { forward } from '../support/site.js';
import { createApp } from './express/app.js';

const JARS = [
  'tomcat9-catalina',
  'tomcat9-coyote',
  'tomcat9-util',
  'tomcat9-util-scan',
  'tomcat9-juli',
  'tomcat9-api',
  'tomcat9-jni',
  'tomcat9-servlet-api',
  'tomcat9-jaspic-api',
  'tomcat9-annotations-api',
  'commons-fileupload',
  'commons-io',
  'commons-logging',
  'jackson-core',
  'jackson-databind',
  'jackson-annotations',
  ...['core', 'beans', 'context', 'aop', 'expression', 'web', 'web.servlet'].map(
    (name) => `spring3-${name}`,
  ),
];

let dir, port;
const two = async () => [await diskFile('年度 报告.txt', MiB), await diskFile('照片😀.bin', 5000)];

/** Starts a back end for the tests of a group, behind the site. */
function backEnd(start) {
  let stop;
  test.beforeAll(async () => {
    [dir, port] = [tempDir(), await freePort()];
    stop = await start();
  });
  test.beforeEach(({ site }) => void (site.intercept = (req, res) => forward(req, res, port)));
  test.afterAll(() => stop());
}

/** Uploads, and checks the stored bytes and the names that the back end saw. */
async function expectUpload(zone, attributes, options = {}, paths?) {
  paths ??= await two();
  if (attributes) await zone.open(attributes);
  await zone.set(options);
  const files = await zone.upload(...paths);
  expect(files).toMatchObject(
    paths.map((path) => ({ status: 'done', response: { name: basename(path) } })),
  );
  for (const [index, { response }] of files.entries())
    expect(await md5Of(join(dir, response.id))).toBe(await md5Of(paths[index]));
  return files.map(({ response }) => response.note);
}

test.describe('Tomcat', () => {
  backEnd(async () => {
    const classes = tempDir();
    const classPath = [classes, ...JARS.map((name) => `/usr/share/java/${name}.jar`)].join(':');
    const sources = readdirSync('test/interop/java').map((name) => `test/interop/java/${name}`);
    execFileSync('javac', ['-nowarn', '-cp', classPath, '-d', classes, ...sources]);
    return (
      await startProcess(
        'java',
        ['-cp', classPath, `-Ddir=${dir}`, `-Dport=${port}`, 'Server'],
        /^Ready$/m,
      )
    ).kill;
  });

  test('a servlet takes plain uploads', ({ zone }) => expectUpload(zone, 'endpoint="/upload"'));

  test('check-and-merge resumes after a reload, and then uploads instantly', async ({
    zone,
    site,
    page,
  }) => {
    async function open() {
      await zone.open('endpoint="/chunks" chunk-size="1MiB" concurrency="1"');
      await zone.run(async (uploader) =>
        (await import('/dist/browser/check-and-merge.js')).checkAndMerge(uploader, {
          url: '/chunks',
        }),
      );
    }
    const chunks = () => site.requests.filter(({ url }) => url === '/chunks').length;
    site.intercept = (req, res) =>
      (chunks() === 3 && req.url === '/chunks') || forward(req, res, port);
    const path = await diskFile('大文件.bin', 4.5 * MiB);
    await open();
    await zone.pick(path);
    await until(() => chunks() === 3);
    await open();
    await expectUpload(zone, '', {}, [path, await diskFile('小.txt', 10)]);
    expect(chunks()).toBe(3 + 3 + 1);

    const copy = join(tempDir(), 'copy.bin');
    copyFileSync(path, copy);
    await zone.upload(copy);
    await expect(page.getByRole('listitem').last()).toContainText('Uploaded instantly');
    expect(chunks()).toBe(7);
  });

  test('Spring takes one file, several, fields and a JSON part', async ({ zone }) => {
    await expectUpload(zone, 'endpoint="/spring/one"');
    expect(
      await expectUpload(zone, 'endpoint="/spring/several" field-name="files" batch-size="10"'),
    ).toEqual([2, 2]);
    expect(
      await expectUpload(zone, 'endpoint="/spring/with-fields"', { fields: { title: '标题' } }),
    ).toEqual(['标题', '标题']);
    const info = { tags: ['夏', 2] };
    expect(await expectUpload(zone, 'endpoint="/spring/with-json"', { fields: { info } })).toEqual([
      info,
      info,
    ]);
  });

  test('Spring takes PUT, and POST with _method', async ({ zone }) => {
    expect(await expectUpload(zone, 'endpoint="/spring/replace" method="put"')).toEqual([
      'PUT',
      'PUT',
    ]);
    expect(
      await expectUpload(zone, 'endpoint="/spring/post-only/replace"', {
        fields: { _method: 'PUT' },
      }),
    ).toEqual(['PUT', 'PUT']);
  });

  test('Spring’s size limit is shown in the row', async ({ zone, page }) => {
    // Straight to Tomcat: how it treats the rest of the body is part of the test.
    await page.route(`http://127.0.0.1:${port}/`, (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: '<upload-zone endpoint="/spring/one"></upload-zone><script type="module" src="/dist/browser/upload-zone.js"></script>',
      }),
    );
    await page.route('**/dist/**', (route) =>
      route.fulfill({ path: `.${new URL(route.request().url()).pathname}` }),
    );
    await page.goto(`http://127.0.0.1:${port}/`);
    await zone.upload(await diskFile('large', 30 * MiB));
    await expect(page.getByRole('listitem')).toContainText('Files may be 5 MB at most.');
  });
});

test.describe('PHP', () => {
  backEnd(async () => {
    const settings = [
      'post_max_size=3M',
      'upload_max_filesize=2M',
      'max_file_uploads=20',
      'display_errors=0',
    ].flatMap((one) => ['-d', one]);
    const args = [...settings, '-S', `127.0.0.1:${port}`, '-t', 'test/interop/php'];
    return (await startProcess('php', args, port, { env: { ...process.env, UPLOAD_DIR: dir } }))
      .kill;
  });

  test('it takes $_FILES, files[] and chunks past its size limits', async ({ zone }) => {
    await expectUpload(zone, 'endpoint="/upload.php"');
    await expectUpload(zone, 'endpoint="/upload.php" field-name="files[]" batch-size="10"');
    await expectUpload(zone, 'endpoint="/upload.php" chunk-size="1MB"', {}, [
      await diskFile('大文件.bin', 7 * MiB),
    ]);
  });

  test('a batch that it cuts short at max_file_uploads loses no file', async ({ zone }) => {
    const paths = await Promise.all(
      Array.from({ length: 25 }, (_, index) => diskFile(`${index}.txt`, 10)),
    );
    await expectUpload(
      zone,
      'endpoint="/upload.php" field-name="files[]" batch-size="25"',
      {},
      paths,
    );
  });

  test('a body past post_max_size is a failure, whether the script notices or not', async ({
    zone,
  }) => {
    const large = await diskFile('large', 4 * MiB);
    await zone.open('endpoint="/upload.php"');
    expect(await zone.upload(large)).toMatchObject([
      { error: { status: 413, message: 'A request may be 3M at most.' } },
    ]);
    await zone.open('endpoint="/careless.php"');
    await zone.run((uploader) =>
      uploader.setOptions({
        isSuccess: ({ body }) => !!body.name || 'The server dropped the file.',
      }),
    );
    expect(await zone.upload(large, await diskFile('small', 10))).toMatchObject([
      { error: { status: 200, code: 'refused' } },
      { status: 'done' },
    ]);
  });
});

test.describe('Express', () => {
  backEnd(async () => {
    const server = await listen(createApp(dir));
    port = server.port;
    return server.close;
  });

  test('multer takes uploads', ({ zone }) => expectUpload(zone, 'endpoint="/multer"'));

  test('the receiver works below a mount path', async ({ zone, site }) => {
    await zone.open('endpoint="/api/uploads" protocol="resumable"');
    const paths = await two();
    for (const [index, { response }] of (await zone.upload(...paths)).entries()) {
      expect([response.name, await md5Of((await fetch(site.origin + response.url)).body)]).toEqual([
        basename(paths[index]),
        await md5Of(paths[index]),
      ]);
    }
  });
});
