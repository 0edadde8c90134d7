/* global WebUploader, Vue, Zone, requirejs, seajs, layui */
import { copyFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { tempDir } from '../../support/bytes.js';
import { expect, test } from '../../support/fixtures.js';
import { alike, builds, FACADE, JQUERY, open, pick, tags } from './rig.js';

/** Touches each part that needs the browser's built-ins: limits, chunks, both workers. */
async function workout({ make, file, picture, send, seen, thumb }) {
  const options = { accept: { extensions: 'jpg,t*' }, pick: '#one', compress: { width: 10 } };
  const uploader = await make({ ...options, chunked: true, chunkSize: 5000, fileNumLimit: 5 });
  uploader.addFiles([file('报告.txt'), file('报告.txt'), await picture('a.jpg', 40, 40)]);
  const [text, jpeg] = uploader.getFiles();
  const made = [await uploader.md5File(text), await thumb(uploader, jpeg, 20, 20)];
  await send(uploader);
  const names = (await seen()).map(({ filename }) => filename).join();
  return [made, names, uploader.log(/^error/).join(), jpeg.size < 1000, window.frames.length];
}
const WORKED = [
  ['781e5e245d69b566979b86e28d23f2c7', 'image/jpeg 20x20 red blue'],
  '报告.txt,a.jpg',
  'error F_DUPLICATE 报告.txt',
  true,
  0,
];

const OWN_GLOBALS = `<script>
  function Map() { this.put = function () {}; }
  function Set() {}
  function File() {}
  function Node() {}
  var URL = '/admin/index';
  String.prototype.replaceAll = function (a, b) { return this.replace(new RegExp(a, 'gm'), b); };
  Array.prototype.remove = function () {};
</script>`;

alike('a page with its own Map, Set, URL and the like', workout, WORKED, {
  before: tags(JQUERY) + OWN_GLOBALS,
  asJson: true,
});
alike('a page that declares them after the script', workout, WORKED, {
  after: OWN_GLOBALS,
  asJson: true,
});
alike('a page with Prototype', workout, WORKED, {
  before: tags('/modules/prototype-js-core/prototype.js', JQUERY),
  after: '<script>jQuery.noConflict()</script>',
});

for (const charset of ['gbk', 'big5', 'shift_jis']) {
  test(`a ${charset} page, with the script served without a charset`, async ({ page, site }) => {
    for (const build of builds()) {
      const { run } = await open({ page, site }, build);
      // The original's comments are Chinese, so such pages have its minified build.
      const html = site.pages['/'].replace(/(modules\/webuploader\/dist\/\w+)\.js/, '$1.min.js');
      await page.route(page.url(), (route) =>
        route.fulfill({ contentType: `text/html; charset=${charset}`, body: html }),
      );
      await page.reload();
      await page.unrouteAll();
      expect(await page.evaluate('document.characterSet.toLowerCase()')).toBe(charset);
      expect(await run(workout)).toEqual(WORKED);
    }
  });
}

alike(
  "through Vue 3's proxies, as a component holds the uploader and its files",
  async ({ file, next, seen, release, settle }) => {
    const vm = Vue.createApp({
      data: () => ({ uploader: null, rows: [], fields: { hold: 1 } }),
      template: '<p v-for="row in rows">{{ row.name }} {{ row.state }}</p>',
      mounted() {
        this.uploader = WebUploader.create({
          server: '/upload',
          formData: this.fields,
          fileNumLimit: 3,
        });
        this.uploader.on('fileQueued', (one) => {
          const row = this.rows[this.rows.push(one) - 1];
          row.on('statuschange', () => void (row.state = row.getStatus()));
        });
      },
    }).mount('#area');
    const { uploader, rows } = vm;
    await next(uploader, 'ready');
    await settle();
    uploader.addFiles(['a', 'b', 'c'].map((name) => file(name)));
    uploader.removeFile(rows[0]);
    uploader.addFiles(file('d'));
    const md5 = await uploader.md5File(rows[1]);
    uploader.upload();
    await seen(3);
    uploader.stop(rows[1]);
    uploader.cancelFile(rows[2]);
    await settle();
    const aborted = (await seen()).filter((one) => one.aborted).map((one) => one.filename);
    uploader.upload(rows[1]);
    const finished = next(uploader, 'uploadFinished');
    await release();
    await finished;
    return [md5, aborted.sort(), document.querySelector('#area').innerText.split(/\n+/)];
  },
  [
    '781e5e245d69b566979b86e28d23f2c7',
    ['b', 'c'],
    ['a cancelled', 'b complete', 'c cancelled', 'd complete'],
  ],
  { before: tags(JQUERY, '/modules/vue/dist/vue.global.prod.js') },
);

alike(
  "listeners and callbacks run in Angular's zone",
  async ({ make, picture, send }) => {
    const zones = new Set();
    const note = () => void zones.add(Zone.current.name);
    const inside = (work) => Zone.root.fork({ name: 'angular' }).run(work);
    const jpeg = await picture('a.jpg', 20, 20);
    const uploader = await inside(() => make());
    uploader.on('all', note);
    await inside(() => send(uploader, jpeg));
    const [a] = uploader.getFiles();
    await new Promise((done) => inside(() => uploader.md5File(a).done(note, () => done())));
    await new Promise((done) => inside(() => uploader.makeThumb(a, () => done(note()))));
    return [...zones];
  },
  ['angular'],
  { before: tags('/modules/zone.js/bundles/zone.umd.js', JQUERY) },
);

alike(
  'options, elements and files from another frame',
  async ({ make, send, seen }) => {
    const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;
    frame.document.body.innerHTML = '<div>Pick</div>';
    const options = frame.eval(`({
      pick: { id: document.body.firstChild, multiple: false },
      accept: { extensions: 'txt' },
      formData: { a: 1 },
      thumb: { width: 5 },
    })`);
    const uploader = await make(options);
    uploader.option('formData', frame.eval('({ b: 2 })'));
    const files = frame.eval('["a.txt", "b.exe"].map((name) => new File(["0123456789"], name))');
    uploader.addFiles(files);
    await send(uploader);
    const { multiple } = frame.document.querySelector('input');
    const sent = (await seen()).map(({ fields, text }) => fields.a + fields.b + text);
    return [multiple, sent, uploader.options.thumb.height, Object.keys(options.formData)];
  },
  [false, ['120123456789'], 110, ['a']],
);

alike(
  'with Zepto in place of jQuery',
  async ({ page, run }) => {
    await run(
      async ({ make }) => void (window.uploader = await make({ pick: '#one', auto: true })),
    );
    await pick(page.locator('#one label'), 'a.txt');
    return run(async ({ seen }) => [
      (await seen(1))[0].text,
      window.uploader.getFiles()[0].source._refer.attr('id'),
      WebUploader.$ === window.Zepto,
    ]);
  },
  ['0123456789', 'one', true],
  {
    driven: true,
    before: tags(
      ...['dist/zepto', 'src/callbacks', 'src/deferred'].map((name) => `/modules/zepto/${name}.js`),
    ),
  },
);

test.describe('loaders', () => {
  /** Runs `load` with the script's URL, and uploads with the namespace that it resolves with. */
  async function loaded({ page, site }, { src }, before, load) {
    const { run } = await open({ page, site }, { tag: '' }, { before });
    const namespace = await page.evaluateHandle(load, src);
    const found = await namespace.evaluate((given) => {
      window.WebUploader = given;
      return given.$?.fn.jquery;
    });
    const sent = await run(async ({ make, send, seen }) => {
      await send(await make({ pick: '#one' }), 'a');
      return (await seen())[0].text;
    });
    expect(sent).toBe('0123456789');
    return found;
  }
  const REQUIRE = tags('/modules/requirejs/require.js');
  const SEA = tags('/modules/seajs/dist/sea.js');

  test('RequireJS brings jQuery along', async ({ page, site }) => {
    for (const build of builds()) {
      const found = await loaded({ page, site }, build, REQUIRE, (src) => {
        requirejs.config({ baseUrl: '/modules/jquery/dist' });
        return new Promise((resolve) => requirejs([src], (given) => resolve(window.$ && given)));
      });
      expect(found).toBe('1.12.4');
    }
  });

  test('RequireJS on a page that has no jQuery', async ({ page, site }) => {
    const load = (src) => new Promise((resolve) => requirejs([src], resolve));
    expect(await loaded({ page, site }, { src: FACADE }, REQUIRE, load)).toBeUndefined();
  });

  test('another AMD loader is asked for jquery', async ({ page, site }) => {
    const loader = '<script>define = (needs) => (window.needs = needs); define.amd = {}</script>';
    for (const build of builds()) {
      await open({ page, site }, build, { before: loader });
      expect(await page.evaluate('needs')).toEqual(['jquery']);
    }
  });

  test('as a CommonJS module, wrapped by hand for SeaJS', async ({ page, site }) => {
    const paths = ['test/interop/node_modules/webuploader/dist/webuploader.js', FACADE.slice(1)];
    for (const path of paths) {
      const text = readFileSync(path, 'utf8');
      site.pages['/wrapped.js'] = `define(function (require, exports, module) {\n${text}\n});`;
      const load = (src) => new Promise((resolve) => seajs.use(src, resolve));
      expect(await loaded({ page, site }, { src: '/wrapped.js' }, tags(JQUERY) + SEA, load)).toBe(
        '1.12.4',
      );
    }
  });

  test('Node can require a copy, and an ES2018 parser can read it', () => {
    const copy = join(tempDir(), 'webuploader.js');
    copyFileSync(FACADE.slice(1), copy);
    expect(createRequire(copy)(copy).formatSize(2048)).toBe('2.00K');
    const languageOptions = { ecmaVersion: 2018, sourceType: 'script' };
    expect(new Linter().verify(readFileSync(copy, 'utf8'), { languageOptions })).toEqual([]);
  });

  test('SeaJS gets the namespace from the file as it is', async ({ page, site }) => {
    const load = (src) => new Promise((resolve) => seajs.use(src, resolve));
    expect(await loaded({ page, site }, { src: FACADE }, tags(JQUERY) + SEA, load)).toBe('1.12.4');
  });

  for (const name of ['layui', 'layui-src']) {
    test(`${name} gets it as a module, with its own jQuery`, async ({ page, site }) => {
      const before = tags(`/modules/${name}/dist/layui.js`);
      const found = await loaded({ page, site }, { src: FACADE }, before, (src) => {
        layui.config({ base: '/', version: 7 }).extend({ webUploader: src.slice(1, -3) });
        return new Promise((resolve) => layui.use('webUploader', () => resolve(layui.webUploader)));
      });
      expect(found).toBe(await page.evaluate('layui.$.fn.jquery'));
    });
  }
});
