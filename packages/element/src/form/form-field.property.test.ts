import { expect } from 'chai';
import fc from 'fast-check';
import { nextTask, textFile, until } from '../../../../test/support/in-page.js';
import { all, mount } from '../../../../test/support/zone.js';

/** A file's name says what becomes of it. */
const FATES = ['good', 'good', 'invalid', 'throws', 'dropped', 'grows', 'refused'];
const action = fc.record({
  name: fc.constantFrom(
    'add',
    'add',
    'add',
    'go',
    'go',
    'go',
    'go',
    'start',
    'pause',
    'resume',
    'retry',
    'cancel',
    'remove',
    'move',
    'reset',
  ),
  fate: fc.constantFrom(...FATES),
  pick: fc.nat(9),
});
const scenario = fc.record({
  actions: fc.array(action, { maxLength: 30, size: 'max' }),
  flags: fc.subarray([
    'multiple',
    'manual',
    'concurrency="1"',
    `existing='[{"id":"id-good old","name":"good old"}]'`,
  ]),
  rule: fc.boolean(),
  transform: fc.boolean(),
});

it('the form’s value is exactly the stored files that are shown, and only a good file replaces one', async () => {
  const property = fc.asyncProperty(scenario, async ({ actions, flags, rule, transform }) => {
    const is = (file, fate) => file.name.startsWith(fate);
    /** Rules, transforms and requests wait here until the scenario lets one go. */
    const waiting = [];
    const gate = () => new Promise((resolve) => waiting.push(resolve));
    const stored = new Set(['good old']);
    const { root, zone, form } = await mount(
      `<form><upload-zone name="f" endpoint="/u" max-file-size="50" ${flags.join(' ')}></upload-zone></form>`,
      async ({ files: [file] }) => {
        await gate();
        if (is(file, 'refused')) return { status: 422 };
        stored.add(file.name);
        return { body: { id: `id-${file.name}` } };
      },
    );
    const { uploader } = zone;
    const problems = [];
    const checking = new Set();
    let adding = 0;
    let ownRemoval = false;
    const removing = (act) => {
      ownRemoval = true;
      act();
      ownRemoval = false;
    };
    const passes = (file) =>
      !(rule && is(file, 'invalid')) &&
      !(transform && ['throws', 'dropped', 'grows'].some((fate) => is(file, fate)));
    const order = ({ name }) => Number(name.split(' ')[1]) || 0;
    const picked = [];
    if (rule) {
      uploader.setOptions({
        async validate(file) {
          checking.add(file);
          await gate();
          checking.delete(file);
          return !is(file, 'invalid');
        },
      });
    }
    if (transform) {
      uploader.hook('transform', async ({ file, signal }) => {
        await gate();
        if (is(file, 'throws')) throw new Error('No.');
        if (is(file, 'dropped') && !signal.aborted) removing(() => uploader.remove(file));
        if (is(file, 'grows')) return new Blob([new Uint8Array(51)]);
      });
    }
    uploader.on('remove', ({ file }) => {
      const replaced = picked.some((other) => order(other) > order(file) && passes(other));
      if (!ownRemoval && file.status === 'done' && !replaced) problems.push(`lost ${file.name}`);
    });

    async function check() {
      await nextTask();
      await until(() => checking.size || !adding);
      await zone.updateComplete;
      const shown = all(zone, 'li.done .name').map(({ textContent }) => textContent.trim());
      expect(new FormData(form).getAll('f')).to.deep.equal(shown.map((name) => `id-${name}`));
      expect(shown.filter((name) => !stored.has(name))).to.deep.equal([]);
      expect(problems).to.deep.equal([]);
      if (!zone.multiple) expect(shown.length).to.be.at.most(1);
      const unsettled =
        checking.size ||
        uploader.files.some(({ status }) => status !== 'done' && status !== 'cancelled');
      expect(form.checkValidity(), zone.validationMessage).to.equal(!unsettled);
    }

    for (const [index, { name, fate, pick }] of actions.entries()) {
      const file = uploader.files[pick % uploader.files.length];
      if (name === 'add') {
        picked.push(textFile(`${fate} ${index + 1}`));
        adding++;
        zone.addFiles(picked.at(-1)).then(() => adding--);
      } else if (name === 'go') waiting.splice(pick % waiting.length, 1)[0]?.();
      else if (name === 'reset') {
        removing(() => form.reset());
        checking.clear();
      } else if (file) removing(() => uploader[name](file, 0));
      await check();
    }
    uploader.resume();
    let settled = false;
    zone.start().then(() => (settled = true));
    await until(() => !waiting.splice(0).map((go) => go()).length && settled);
    await check();
    root.remove();
  });
  await fc.assert(property, { seed: 1, numRuns: 120, includeErrorInReport: true });
});
