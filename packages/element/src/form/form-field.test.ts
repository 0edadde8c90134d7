import { expect } from 'chai';
import { look, nextTask, picture, textFile, until } from '../../../../test/support/in-page.js';
import { all, mount, names, texts } from '../../../../test/support/zone.js';

const byName = ({ files }) =>
  files[0].name === 'bad' ? { status: 400 } : { body: { id: `id-${files[0].name}`, key: 'k' } };
const values = (form) => new FormData(form).getAll('docs');
const inForm = (attributes, script = byName) =>
  mount(
    `<form><input name="title" value="Hi"><label for="z">Docs</label><upload-zone id="z" name="docs" multiple ${attributes}></upload-zone></form>`,
    script,
  );

it('without an endpoint, gives the form its files, resized if asked', async () => {
  const { zone, form } = await inForm('required resize="100"');
  expect(zone.validity.valueMissing).to.equal(true);
  await zone.addFiles([textFile('a.txt'), await picture()]);
  expect(form.checkValidity()).to.equal(false);
  await until(() => form.checkValidity());
  const [text, photo] = values(form);
  expect([await text.text(), (await look(photo)).width]).to.deep.equal(['a.txt', 100]);
});

it('with one, submits ids in queue order, and is invalid until all is well', async () => {
  const gate = Promise.withResolvers();
  const { zone, form } = await inForm('endpoint="/u"', (request) => ({
    ...byName(request),
    delay: request.files[0].name === 'a' && gate.promise,
  }));
  const [, bad, b] = await zone.addFiles(['a', 'bad', 'b'].map((name) => textFile(name)));
  await until(() => b.status === 'done');
  expect(zone.validationMessage).to.equal('Wait until the files have uploaded.');
  gate.resolve();
  await zone.start();
  expect(zone.validationMessage).to.equal('Retry or remove the files that failed.');
  zone.uploader.remove(bad);
  expect([form.checkValidity(), values(form)]).to.deep.equal([true, ['id-a', 'id-b']]);
  zone.uploader.move(b, 0);
  zone.toValue = ({ response, name }) => response.key + name;
  expect(values(form)).to.deep.equal(['kb', 'ka']);
});

it('has the whole value when a long queue completes', async () => {
  const { zone, form } = await inForm('endpoint="/u"');
  const counted = new Promise((resolve) =>
    zone.addEventListener('upload-complete', () =>
      resolve([form.checkValidity(), values(form).length]),
    ),
  );
  await zone.addFiles(Array.from({ length: 300 }, (_, index) => textFile(`f${index}`)));
  expect(await counted).to.deep.equal([true, 300]);
});

it('does not let a form go without files that wait to be uploaded', async () => {
  const { zone, form } = await inForm('endpoint="/u" manual');
  await zone.addFiles([textFile('a')]);
  expect(form.checkValidity()).to.equal(false);
});

it('sends the form’s other fields with each upload', async () => {
  const { zone, requests } = await inForm('endpoint="/u" include-form');
  zone.fields = { extra: 1 };
  for (const name of 'ab') await zone.addFiles([textFile(name)]).then(() => zone.start());
  expect(requests[1].fields).to.deep.equal({ title: 'Hi', extra: '1' });
});

it('shows existing files, which count, can be removed, and return on reset', async () => {
  const existing = [
    { id: '7', name: 'old.pdf', url: '/files/7' },
    { id: '8', name: 'odd', url: 'javascript:alert(1)' },
  ];
  const { zone, form } = await inForm(
    `endpoint="/u" max-files="2" existing='${JSON.stringify(existing)}'`,
  );
  expect(await texts(zone, 'a')).to.deep.equal(['old.pdf']);
  expect([values(form), await zone.addFiles([textFile('a')])]).to.deep.equal([['7', '8'], []]);
  all(zone, '[data-action=remove]')[0].click();
  zone.existing = structuredClone(existing);
  await zone.addFiles([textFile('a')]).then(() => zone.start());
  expect(values(form)).to.deep.equal(['8', 'id-a']);
  form.reset();
  expect([values(form), names(zone)]).to.deep.equal([
    ['7', '8'],
    ['old.pdf', 'odd'],
  ]);
});

it('opens the picker from its label, and submits nothing while disabled', async () => {
  const { zone, form } = await inForm('capture="user"');
  const [input] = all(zone, 'input');
  let opened = 0;
  input.onclick = (event) => (opened++, event.preventDefault());
  form.querySelector('label').click();
  expect([opened, zone.labels.length, input.getAttribute('capture')]).to.deep.equal([1, 1, 'user']);
  await zone.addFiles([textFile('a')]);
  zone.toggleAttribute('disabled');
  expect(values(form)).to.deep.equal([]);
});

it('follows a removal from a long list at once, and a toValue that throws spoils no other value', async () => {
  const { zone, form } = await inForm('endpoint="/u"');
  await zone.addFiles(Array.from({ length: 150 }, (_, index) => textFile(`f${index}`)));
  await zone.start();
  await nextTask();
  zone.uploader.remove(zone.uploader.files[0]);
  expect(values(form)).to.have.length(149);
  zone.toValue = ({ name, response }) => (name === 'f1' ? response.no.such : response.key);
  expect(values(form).slice(0, 2)).to.deep.equal(['f1', 'k']);
});
