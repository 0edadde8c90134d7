import { expect } from 'chai';
import { never, nextTask, textFile, until } from '../../../../test/support/in-page.js';
import { mount, names } from '../../../../test/support/zone.js';

async function setUp(attributes = '') {
  const mounted = await mount(
    `<form><upload-zone name="f" endpoint="/u" multiple ${attributes}></upload-zone></form>`,
    ({ files: [{ name }] }) =>
      name === 'slow' ? { delay: never() } : { body: { id: name.toUpperCase() } },
  );
  const events = [];
  for (const type of ['input', 'change'])
    mounted.form.addEventListener(type, ({ target }) => events.push(`${type} ${target.value}`));
  mounted.form.addEventListener('upload-remove', ({ detail }) =>
    events.push(`remove ${detail.file.name}`),
  );
  const upload = async (...files) => {
    for (const name of files)
      await mounted.zone.addFiles(textFile(name)).then(() => mounted.zone.start());
  };
  return { ...mounted, events, upload };
}

it('fires input and change for an upload, a move, a removal and a reset', async () => {
  const { zone, events, upload } = await setUp(`existing='[{"id":"7","name":"old"}]'`);
  await upload('a');
  zone.uploader.move(zone.uploader.files[1], 0);
  zone.uploader.remove(zone.uploader.files[1]);
  zone.reset();
  expect(events.filter((event) => !event.startsWith('remove'))).to.deep.equal(
    ['7,A', 'A,7', 'A', '7'].flatMap((value) => [`input ${value}`, `change ${value}`]),
  );
});

it('keeps the assigned rows in that order, leaves uploads alone, and fires no change or removal', async () => {
  const { zone, form, events, upload } = await setUp();
  await upload('a', 'b', 'c');
  const [slow] = await zone.addFiles(textFile('slow'));
  await until(() => slow.status === 'uploading');
  events.length = 0;
  zone.value = ['C', 9, 'A'];
  expect([
    names(zone).filter((name) => name !== 'slow'),
    new FormData(form).getAll('f'),
  ]).to.deep.equal([
    ['c', '9', 'a'],
    ['C', '9', 'A'],
  ]);
  zone.value = null;
  await nextTask();
  expect([names(zone), slow.status, events]).to.deep.equal([['slow'], 'uploading', []]);
});

it('doubles nothing when uploads are fed back through existing', async () => {
  const { zone, events, upload } = await setUp(`existing='[{"id":"7","name":"old"}]'`);
  await upload('a');
  events.length = 0;
  zone.existing = [
    { id: '7', name: 'renamed' },
    { id: 'A', name: 'a' },
  ];
  expect([names(zone), zone.value, events]).to.deep.equal([['renamed', 'a'], ['7', 'A'], []]);
  zone.existing = [{ id: 'A', name: 'a' }];
  expect([zone.value, events]).to.deep.equal([['A'], ['remove renamed']]);
});

it('keeps a removed file out whatever existing becomes, until a reset', async () => {
  const { zone } = await setUp();
  const listOf = (...ids) => ids.map((id) => ({ id, name: `${id}.txt` }));
  zone.existing = listOf(1, 2);
  zone.uploader.remove(zone.uploader.files[0]);
  zone.existing = listOf(1, 2, 3);
  expect(zone.value).to.deep.equal(['2', '3']);
  zone.existing = listOf(1, 4);
  expect(zone.value).to.deep.equal(['4']);
  zone.reset();
  expect(zone.value).to.deep.equal(['1', '4']);
});

it('loses no file of a long queue to a page that keeps assigning the value it last heard', async () => {
  const { zone } = await setUp();
  let heard = [];
  zone.addEventListener('change', () => (heard = zone.value));
  zone.addEventListener('upload-success', () => (zone.value = heard));
  await zone.addFiles(Array.from({ length: 120 }, (_, index) => textFile(`f${index}`)));
  await zone.start();
  expect([heard.length, zone.value.length]).to.deep.equal([120, 120]);
});

it('reads text that a framework assigns as it would an attribute', async () => {
  const { zone } = await mount('<upload-zone page-wide="false"></upload-zone>');
  Object.assign(zone, {
    multiple: '',
    manual: '',
    required: '',
    bare: '',
    disabled: '',
    concurrency: '2',
    existing: '[{"id":"7","name":"old"}]',
  });
  await zone.updateComplete;
  expect(zone.uploader.options).to.include({ multiple: true, concurrency: 2 });
  expect([
    zone.manual,
    zone.required,
    zone.bare,
    zone.matches(':disabled'),
    zone.pageWide,
    zone.value,
  ]).to.deep.equal([true, true, true, true, false, ['7']]);
});
