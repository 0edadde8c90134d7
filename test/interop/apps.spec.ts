// The apps beside this file, each installed with the packed tarball as a user would.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskFile, md5Of, MiB, tempDir } from '../support/bytes.js';
import { expect, photo, test } from '../support/fixtures.js';
import { env, run, tarball } from '../support/packing.js';
import { freePort, startProcess } from '../support/servers.js';
import { forward, pageWith } from '../support/site.js';

test.describe.configure({ mode: 'parallel', timeout: 900_000 });
Object.assign(env, { NEXT_TELEMETRY_DISABLED: '1', NG_CLI_ANALYTICS: 'false' });

const ZONE =
  '<upload-zone endpoint="/uploads" protocol="resumable" multiple></upload-zone><output></output><button>Empty</button>';
const running = [];
test.afterEach(() => Promise.all(running.splice(0).map(({ kill }) => kill())));

async function install(name) {
  const app = tempDir();
  cpSync(`test/interop/apps/${name}`, app, { recursive: true });
  await run(`npm install --prefer-offline --no-audit --no-fund "${await tarball()}"`, app);
  return app;
}

/** Starts a server in the app's folder. `PORT` in its arguments becomes a free one. */
async function serve(app, [command, ...args], more = {}) {
  const port = await freePort();
  const options = { cwd: app, env: { ...env, PORT: port, UPLOADS_DIR: tempDir(), ...more } };
  running.push(
    await startProcess(
      command,
      args.map((arg) => arg.replace('PORT', port)),
      port,
      options,
    ),
  );
  return { ...running.at(-1), port, origin: `http://127.0.0.1:${port}` };
}

const viteDev = (app, site) =>
  serve(app, ['npx', 'vite', '--host', '127.0.0.1', '--port', 'PORT'], { BACK_END: site.origin });

/** Notes in the page which workers have spoken, and which have answered a job. */
const watchWorkers = (page) =>
  page.addInitScript(() => {
    window.ready = new Set();
    window.answered = new Set();
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        this.addEventListener('message', ({ data }) => {
          window.ready.add(options.name);
          if (data.output) window.answered.add(options.name);
        });
      }
    };
  });

/** A file is stored, a header arrives, state flows both ways, and both workers answer. */
async function expectWorking({ zone, page, warnings }, url, headersOf) {
  const paths = [await photo(page), await diskFile('large', MiB)];
  await watchWorkers(page);
  await page.goto(url);
  await page.waitForFunction(
    () => document.querySelector('upload-zone')?.uploader?.options.headers,
  );
  const files = await zone.upload(...paths);
  expect(files).toMatchObject([{ status: 'done' }, { status: 'done' }]);
  for (const [index, { response }] of files.entries()) {
    const download = await fetch(new URL(response.url, url), { headers: { 'x-token': 'secret' } });
    expect(await md5Of(download.body)).toBe(await md5Of(paths[index]));
  }
  if (headersOf)
    expect(headersOf.requests.findLast(({ method }) => method === 'POST').headers['x-token']).toBe(
      'secret',
    );
  await expect(page.locator('output')).toHaveText(files.map(({ response }) => response.id).join());
  await expect(page.locator('canvas')).toBeVisible();
  // A picture is drawn on the page for as long as the worker's script is on its way.
  await page.waitForFunction(() => window.ready.has('image-worker.js'));
  await zone.upload(await photo(page, 'second.jpg', [800, 600], 30));
  await expect(page.locator('canvas')).toHaveCount(2);
  await expect
    .poll(() => page.evaluate(() => [...window.answered].sort()))
    .toEqual(['hash-worker.js', 'image-worker.js']);
  await page.getByRole('button', { name: 'Remove second.jpg' }).click();
  await page.getByRole('button', { name: 'Remove photo.jpg' }).click();
  await expect(page.locator('output')).toHaveText(files[1].response.id);
  await page.getByRole('button', { name: 'Empty' }).click();
  await expect(page.getByRole('listitem')).toHaveCount(0);
  expect(warnings).toEqual([]);
}

test('Next, after a hard load, with the receiver in a route handler', async ({
  zone,
  page,
  warnings,
}) => {
  const app = await install('next');
  await run('npx next build', app);
  const { origin } = await serve(app, ['npx', 'next', 'start', '-H', '127.0.0.1', '-p', 'PORT']);
  expect([(await fetch(`${origin}/uploads`)).status, await (await fetch(origin)).text()]).toEqual([
    401,
    expect.stringContaining('<upload-zone'),
  ]);
  await expectWorking({ zone, page, warnings }, origin);
});

test('React 18 in Strict Mode with react-hook-form, on Vite 5 in dev', async ({
  zone,
  site,
  page,
  warnings,
}) => {
  const app = await install('react');
  await run('npx tsc', app);
  const { origin } = await viteDev(app, site);
  await expectWorking({ zone, page, warnings }, origin, site);
  await page.getByLabel('Own').setInputFiles(await diskFile('own', 9));
  await page.getByRole('button', { name: 'own: done' }).click();
  await expect(page.getByRole('button', { name: 'own: done' })).toBeHidden();
  await page
    .getByLabel('Listening')
    .locator('input')
    .setInputFiles(await diskFile('this', 9));
  await expect(page.getByText('Heard this')).toBeVisible();
  expect(site.stored.at(-1).fields).toEqual({ a: '1' });

  // A parent that is behind loses no file, and one that ignores a change has the last word.
  await page.goto(`${origin}/?late`);
  const late = page.getByLabel('Late');
  const pick = async (...names) =>
    late.locator('input').setInputFiles(await Promise.all(names.map((name) => diskFile(name, 9))));
  // A request that is held keeps the zone busy, so that no timer decides the first part.
  const held = new Promise((resolve) => void page.route('**/uploads', resolve));
  await pick('held');
  expect((await held).request().headers()['x-asked-for']).toBe('/uploads');
  await page.route('**/uploads', (route) => route.continue());
  await pick('a', 'b', 'c');
  for (const count of [3, 2, 1])
    await late.getByRole('button', { name: `Take one of ${count}` }).click();
  await expect(late.getByText('Holds 3')).toBeVisible();
  await expect(late.locator('[part~=name]')).toHaveText(['held', 'a', 'b', 'c']);
  await late.locator('upload-zone').evaluate(({ uploader }) => uploader.remove(uploader.files[0]));
  await pick('ignored');
  await expect(late.getByRole('button', { name: 'Take one of 1' })).toBeVisible();
  await expect(late.locator('[part~=name]')).toHaveText(['a', 'b', 'c']);
});

test('Vue with v-model, on Vite 7 in dev', async ({ zone, site, page, warnings }) => {
  await expectWorking(
    { zone, page, warnings },
    (await viteDev(await install('vue'), site)).origin,
    site,
  );
  const seen = await page.evaluate(async () => {
    const uploader = window.held.value;
    await uploader.add([new File(['a'], 'a'), new File(['b'], 'b')]);
    uploader.remove(uploader.files[0]);
    await uploader.start();
    return uploader.files.map(({ path, status, speed }) => [path, status, speed]);
  });
  expect(seen).toEqual([['b', 'done', 0]]);
});

test('Angular with reactive forms', async ({ zone, site, page, warnings }) => {
  const app = await install('angular');
  await run('npx ng build', app);
  site.folders['/app/'] = join(app, 'dist/browser');
  await expectWorking({ zone, page, warnings }, `${site.origin}/app/index.html`, site);
});

for (const [format, flags, type] of [
  ['esm', '--splitting', 'type="module"'],
  ['iife', '', 'defer'],
]) {
  test(`esbuild as ${format}, also under a CSP that forbids blob: workers`, async ({
    zone,
    site,
    page,
    warnings,
  }) => {
    const app = await install('esbuild');
    await run(
      `npx esbuild main.js strict.js --bundle --outdir=out --format=${format} ${flags}`,
      app,
    );
    site.folders['/app/'] = join(app, 'out');
    const use = (name) =>
      (site.pages['/'] = pageWith(ZONE, {
        head: `<script ${type} src="/app/${name}.js"></script>`,
      }));
    use('main');
    await expectWorking({ zone, page, warnings }, site.origin, site);

    site.headers['content-security-policy'] = "default-src 'self' 'wasm-unsafe-eval'";
    site.folders['/workers/'] = join(app, 'node_modules/upload-zone/dist/browser');
    use('strict');
    await expectWorking({ zone, page, warnings }, site.origin, site);
    use('main');
    await page.reload();
    expect(await zone.upload(await diskFile('a', 9), await diskFile('b', 9))).toMatchObject([
      { status: 'done' },
      { status: 'done' },
    ]);
    await zone.upload(await photo(page));
    await expect(page.locator('canvas')).toBeVisible();
    await expect
      .poll(() => warnings.toSorted())
      .toEqual([
        expect.stringMatching('hash-worker.js could not start.*setWorkerFolder'),
        expect.stringMatching('image-worker.js could not start.*setWorkerFolder'),
      ]);
  });
}

test('Svelte knows the types of the events', async () => {
  const app = await install('svelte');
  expect(await run('npx svelte-check', app)).toContain('0 errors');
  const wrong = readFileSync(join(app, 'App.svelte'), 'utf8').replace('error.code', 'error.nope');
  writeFileSync(join(app, 'App.svelte'), wrong);
  await expect(run('npx svelte-check', app)).rejects.toMatchObject({
    stdout: expect.stringContaining("'nope' does not exist"),
  });
});

test('SvelteKit in production, where its limit on bodies is named as one', async ({
  zone,
  page,
}) => {
  const app = await install('sveltekit');
  await run('npx vite build', app);
  const start = 'HOST=127.0.0.1 ORIGIN=http://127.0.0.1:PORT node build';
  const { origin } = await serve(app, ['sh', '-c', start]);
  await page.goto(origin);
  await page.waitForFunction(() => document.querySelector('upload-zone')?.uploader);
  const path = await diskFile('a', 3 * MiB);
  const [{ response }] = await zone.upload(path);
  expect(await md5Of((await fetch(origin + response.url)).body)).toBe(await md5Of(path));
  const body = new FormData();
  body.append('file', new Blob([readFileSync(path).subarray(0, 600_000)]));
  const refusal = await fetch(`${origin}/uploads`, { method: 'POST', body, headers: { origin } });
  expect([refusal.status, await refusal.text()]).toEqual([
    413,
    expect.stringContaining('limit on requests'),
  ]);
});

test('component tests run under Vitest and Jest without stubs', async () => {
  const app = await install('component-tests');
  for (const dom of ['jsdom', 'happy-dom']) {
    expect(await run(`npx vitest run --globals --no-color --environment ${dom}`, app)).toContain(
      '3 passed',
    );
  }
  expect(
    await run('NODE_OPTIONS=--experimental-vm-modules npx jest --env jsdom 2>&1', app),
  ).toMatch(/3 passed, 3 total/);
});

test('Hono, Fastify and Koa mount the receiver, and Hono streams in constant memory', async ({
  zone,
  site,
}) => {
  const app = await install('servers');
  const peak = ({ pid }) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
  for (const name of ['hono', 'fastify', 'koa']) {
    const server = await serve(app, [process.execPath, `${name}.js`]);
    site.intercept = (req, res) => forward(req, res, server.port);
    for (const [protocol, size] of [
      ['resumable', MiB],
      ['multipart', name === 'hono' ? 400 * MiB : MiB],
    ]) {
      await zone.open(`endpoint="/uploads" protocol="${protocol}"`);
      const path = await diskFile('a', size);
      const [{ response }] = await zone.upload(path);
      expect(await md5Of((await fetch(server.origin + response.url)).body), name).toBe(
        await md5Of(path),
      );
      expect((await fetch(server.origin + response.url, { method: 'DELETE' })).status).toBe(204);
    }
    expect(peak(server), `${name}'s peak memory in MiB`).toBeLessThan(300);
  }
});
