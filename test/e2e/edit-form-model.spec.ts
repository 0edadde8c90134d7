// Random actions of the user and the page on an edit form, each checked against a model.
// MODEL_SEEDS and MODEL_FROM choose the seeds.

import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { seeded } from '../support/bytes.js';
import { expect, photo, test } from '../support/fixtures.js';
import { inPage } from '../support/model-page.js';
import { answer, loseReply, pageWith } from '../support/site.js';

const FROM = Number(process.env.MODEL_FROM ?? 1);
const SEEDS = Number(process.env.MODEL_SEEDS ?? 8);
const STEPS = 14;
const PRIVATE = 'PRIVATE';
const WAYS = [
  '',
  'endpoint="/uploads"',
  'endpoint="/uploads" chunk-size="300"',
  'endpoint="/uploads" batch-size="3"',
  'endpoint="/uploads" protocol="resumable"',
];

let jpeg;

/** A text file, or a photo with private data in a comment. */
function bytesOf(name) {
  if (!name.endsWith('.jpg')) return Buffer.from(name.repeat(100));
  const comment = Buffer.from(
    `\xff\xfe\0${String.fromCharCode(PRIVATE.length + 2)}${PRIVATE}`,
    'latin1',
  );
  return Buffer.concat([jpeg.subarray(0, 2), comment, jpeg.subarray(2)]);
}

/** The rows, with those that are named swapped among their places. */
function arrange(rows, names) {
  const sorted = names.flatMap((name) => rows.filter((row) => row.name === name));
  const listed = new Set(sorted);
  return rows.map((row) => (listed.has(row) ? sorted.shift() : row));
}

for (let seed = FROM; seed < FROM + SEEDS; seed++) {
  test(`seed ${seed}`, async ({ page, site }) => {
    jpeg ??= readFileSync(await photo(page, 'a.jpg', [40, 30]));
    const random = seeded(seed);
    const chance = (share) => random() < share;
    const oneOf = (items) => items[Math.floor(random() * items.length)];
    const shuffled = (items) =>
      items
        .map((item) => [random(), item])
        .sort()
        .map(([, item]) => item);
    const way = oneOf(WAYS);
    const flags = {
      multiple: 0.85,
      manual: 0.3,
      restore: 0.6,
      'strip-metadata': 0.4,
      'crop="1"': 0.2,
      'include-form': 0.3,
    };
    const has = Object.fromEntries(
      Object.entries(flags).map(([flag, share]) => [flag, chance(share)]),
    );
    const log = [`${way} ${Object.keys(has).filter((flag) => has[flag])}`];

    let serial = 0;
    const newGiven = () => ({
      id: `id${++serial}`,
      name: `given${serial}`,
      caption: `old${serial}`,
    });
    let given = Array.from({ length: has.multiple ? oneOf([0, 2, 3]) : oneOf([0, 1]) }, newGiven);
    let rows, reordered;
    const state = { attached: true, enabled: true, online: true, server: 'up' };
    /** Files that were stored before `strip-metadata` was turned on. */
    let exempt = new Set();
    const dropEdits = () => {
      rows = given.map((file) => ({ ...file }));
      reordered = false;
    };
    const drop = (gone) => {
      rows = rows.filter((row) => !gone.includes(row));
    };

    let submitted;
    const stalled = [];
    site.intercept = (req, res, next) => {
      if (req.url === '/save') {
        const form = new Response(Readable.toWeb(req), { headers: req.headers }).formData();
        return form.then((data) => ((submitted = data), res.writeHead(204).end()));
      }
      if (req.method === 'GET' || state.server === 'up') return next();
      if (state.server === 'stalled') return stalled.push(res);
      if (state.server === 'refusing') return answer(req, res, 422, { message: 'No.' });
      state.server = 'up';
      loseReply(res, next);
    };
    function setServer(mode) {
      state.server = mode;
      for (const res of stalled.splice(0)) res.destroy();
    }
    const run = (name, ...values) =>
      page
        .evaluate(([one, all]) => (window.acting = window.act[one](...all)), [name, values])
        // Once in some thousand calls, Chromium's debugger loses its own promise. The action has run.
        .catch((error) =>
          /garbage collected/.test(error.message) ? page.evaluate('acting') : Promise.reject(error),
        );
    const existing = (files = given) =>
      files.map(({ id, name, caption }) => ({
        id,
        name,
        url: `/f/${id}?${serial++}`,
        fields: { caption },
      }));

    async function visit(go) {
      const late = chance(0.5);
      const attributes = Object.keys(has)
        .filter((flag) => has[flag])
        .join(' ');
      site.headers['cache-control'] = 'no-store';
      site.pages['/'] = pageWith(`<script>(${inPage})()</script>
        <form method="post" action="/save" enctype="multipart/form-data"><fieldset><div id="box">
          <upload-zone name="f" sortable file-fields="caption" ${way} ${attributes}
            ${late ? '' : `existing='${JSON.stringify(existing())}'`}></upload-zone>
        </div></fieldset><button formnovalidate>Save</button></form>`);
      await setOnline(true);
      if (log.length > 1) await run('untilKeeping');
      await go();
      Object.assign(state, { attached: true, enabled: true });
      await run('ready', late && existing(), chance(0.5));
      log.push(late ? '(existing comes late)' : '(existing is in the page)');
    }
    async function setOnline(online) {
      if (online !== state.online) await page.context().setOffline(!online);
      state.online = online;
    }

    /** Waits until the zone has settled as the model says, and notes the values that it was given. */
    async function check({ mayLack = [] } = {}) {
      const moving = state.attached && state.online && state.server !== 'stalled';
      const wanted = {
        rows: rows.map(({ name, caption }) => `${name}=${caption}`),
        mayLack,
        moving,
      };
      if (mayLack.length) await run('untilKeeping');
      const seen = await run('settle', wanted);
      const story = `${log.join('\n')}\n${JSON.stringify(seen)}`;
      rows = rows.filter(
        ({ name }) => !mayLack.includes(name) || seen.rows.some((row) => row.name === name),
      );
      expect(
        [seen.rows.map(({ name, caption }) => `${name}=${caption}`), seen.settled],
        story,
      ).toEqual([rows.map(({ name, caption }) => `${name}=${caption}`), true]);
      for (const [index, { status }] of seen.rows.entries()) {
        const row = Object.assign(rows[index], { status });
        if (status !== 'done' || row.id) continue;
        const copies = site.stored.filter(({ name }) => name === row.name);
        expect(copies.length, story).toBe(exempt.has(row.name) && copies.length > 1 ? 2 : 1);
        row.id = copies.at(-1).id;
        expectWhole(row.name, await site.client.download(copies.at(-1)), story);
        expect(Array.isArray(copies.at(-1).fields.caption), story).toBe(false);
      }
      expect(seen.value, story).toEqual(rows.flatMap(({ id }) => id ?? []));
      if (state.attached) expect(seen.form, story).toEqual(state.enabled ? formOf(rows) : []);
    }
    const formOf = (some) =>
      some.flatMap(({ id, name, caption }) => (id || !way ? [id ?? `file ${name}`, caption] : []));
    function expectWhole(name, bytes, story) {
      if (!name.endsWith('.jpg')) return expect(bytes, story).toEqual(bytesOf(name));
      expect(bytes.readUInt16BE(bytes.length - 2), story).toBe(0xffd9);
      if (has['strip-metadata'] && !exempt.has(name))
        expect(bytes.includes(PRIVATE), story).toBe(false);
      else if (!has['crop="1"'] && !has['strip-metadata'])
        expect(bytes, story).toEqual(bytesOf(name));
    }
    const pending = () => rows.filter(({ id }) => !id).map(({ name }) => name);

    const byUser = {
      async add() {
        // A picture's dialog waits for its turn, behind uploads that hang.
        const hangs = state.server === 'stalled' || !state.online;
        const name = `file${++serial}.${has['crop="1"'] && hangs ? 'txt' : oneOf(['jpg', 'txt'])}`;
        await run('add', name, bytesOf(name).toString('base64'));
        if (has['crop="1"'] && name.endsWith('.jpg')) {
          const [upset, button] = [
            oneOf(['none', 'move', 'detach', 'hide']),
            oneOf(['Apply', 'Apply', 'Cancel']),
          ];
          log.push(`(${upset}, ${button})`);
          await run('crop', upset, button);
          if (button === 'Cancel') return;
        }
        if (!has.multiple) drop(rows);
        rows.push({ name, caption: '' });
      },
      async remove(row) {
        await run('press', row.name, 'remove');
        drop([row]);
      },
      pause: (row) => run('press', row.name, 'pause'),
      goOn: (row) => run('press', row.name, row.status === 'error' ? 'retry' : 'resume'),
      start: () => run('start'),
      async reorder(row) {
        const to = oneOf(['Home', 'End']);
        await run('key', row.name, to);
        rows = rows.filter((other) => other !== row);
        rows.splice(to === 'Home' ? 0 : rows.length, 0, row);
        reordered = true;
      },
      async type(row) {
        row.caption = oneOf([`new${++serial}`, `new${++serial}`, '']);
        await run('type', row.name, row.caption);
      },
      async submit() {
        submitted = undefined;
        await run('submit');
        await expect.poll(() => submitted, { intervals: [5] }).toBeTruthy();
        const values = [...submitted.values()];
        expect(
          values.map((one) => (one.name ? `file ${one.name}` : one)),
          log.join('\n'),
        ).toEqual(formOf(rows));
        for (const file of values.filter(({ name }) => name))
          expectWhole(file.name, Buffer.from(await file.arrayBuffer()), log.join('\n'));
        given = rows.filter(({ id }) => id).map(({ id, name, caption }) => ({ id, name, caption }));
        dropEdits();
        await visit(() => page.goto(site.origin));
      },
    };
    const byPage = {
      async value() {
        // A value that is assigned as the page starts gives way to the earlier visit's edits.
        await run('untilKeeping');
        const stored = rows.filter(({ id }) => id);
        const kept = shuffled(stored).filter(() => chance(0.8));
        await run('set', { value: kept.map(({ id }) => id) });
        drop(stored.filter((row) => !kept.includes(row)));
        const next = arrange(
          rows,
          kept.map(({ name }) => name),
        );
        reordered ||= next.some((row, index) => row !== rows[index]);
        rows = next;
      },
      async existing() {
        const how = oneOf(
          has.multiple ? ['links', 'feed', 'blink', 'drop', 'grow', 'reverse'] : ['links', 'blink'],
        );
        log.push(`(${how})`);
        const isGiven = ({ name }) => given.some((file) => file.name === name);
        if (how === 'blink') await run('set', { existing: [] });
        if (how === 'reverse') given.reverse();
        if (how === 'feed')
          given.push(
            ...rows
              .filter((row) => row.id && !isGiven(row))
              .map(({ id, name }) => ({ id, name, caption: '' })),
          );
        if (how === 'drop') {
          const gone = given.pop();
          rows = rows.filter(({ name }) => name !== gone?.name);
        }
        if (how === 'grow') {
          given.push(newGiven());
          rows.push({ ...given.at(-1) });
        }
        await run('set', { existing: existing() });
        if (!reordered)
          rows = arrange(
            rows,
            given.map(({ name }) => name),
          );
      },
      async reset() {
        await run('reset');
        dropEdits();
      },
      async strip() {
        if (has['strip-metadata'] || !state.online) return;
        exempt = new Set(site.stored.map(({ name }) => name));
        has['strip-metadata'] = true;
        await run('set', { stripMetadata: true });
      },
      disable: () => run('enable', (state.enabled = !state.enabled)),
      async detach() {
        await run('untilKeeping');
        await run('attach', (state.attached = !state.attached));
      },
      offline: () => run('untilLoaded').then(() => setOnline(!state.online)),
      server() {
        setServer(oneOf(['up', 'up', 'stalled', 'refusing', 'losing']));
        log.push(`(${state.server})`);
      },
      async reload() {
        await visit(() => page.reload());
        if (!has.restore) return dropEdits();
        return { mayLack: pending() };
      },
      async back() {
        await run('attach', true);
        await run('enable', true);
        Object.assign(state, { attached: true, enabled: true });
        await setOnline(true);
        await check();
        site.pages['/away'] = 'Away';
        await visit(async () => {
          await page.goto(`${site.origin}/away`);
          await page.goBack();
        });
        if (has.restore) return { mayLack: pending() };
        rows = rows.filter(({ id }) => id);
      },
    };

    dropEdits();
    await visit(() => page.goto(site.origin));
    await check();
    const usual = [
      'add',
      'add',
      'add',
      'remove',
      'reorder',
      'type',
      'type',
      'existing',
      'existing',
      'reload',
    ];
    for (let step = 0; step < STEPS; step++) {
      const name = oneOf([...usual, ...Object.keys(byUser), ...Object.keys(byPage)]);
      const row = oneOf(rows);
      const action = byPage[name] ?? byUser[name];
      const unable =
        name in byUser && (!state.attached || !state.enabled || (action.length && !row));
      if (unable || (name === 'submit' && !state.online)) continue;
      log.push(`${name} ${action.length ? row.name : ''}`);
      await check((await action(row)) || undefined);
    }

    // Nothing is stuck: given a working server, every file gets there.
    log.push('finish');
    setServer('up');
    await setOnline(true);
    Object.assign(state, { attached: true, enabled: true });
    await run('finish', !!way);
    await run('untilKeeping');
    await check();
    expect(way ? pending() : [], log.join('\n')).toEqual([]);
    expect(await page.evaluate(() => document.forms[0].checkValidity()), log.join('\n')).toBe(true);
  });
}
