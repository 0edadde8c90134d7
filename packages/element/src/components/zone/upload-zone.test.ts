import { expect } from 'chai';
import { never, nextTask, sized, textFile, until } from '../../../../../test/support/in-page.js';
import { all, fire, mount, names, texts } from '../../../../../test/support/zone.js';

it('has its uploader from construction, and applies attributes at once', () => {
  const zone = document.createElement('upload-zone');
  zone.uploader.setOptions({ retries: 9 });
  zone.setAttribute('max-file-size', '5 MiB');
  zone.setAttribute('concurrency', '2');
  zone.multiple = true;
  expect(zone.uploader.options).to.include({
    maxFileSize: 5 * 2 ** 20,
    concurrency: 2,
    multiple: true,
    retries: 9,
  });
  zone.removeAttribute('concurrency');
  expect(zone.uploader.options.concurrency).to.equal(3);
});

it('uploads at once unless manual, and its events bubble', async () => {
  const { root, zones } = await mount(
    '<upload-zone endpoint="/u"></upload-zone><upload-zone endpoint="/u" manual></upload-zone>',
  );
  const heard = [];
  root.addEventListener('upload-success', ({ detail }) => heard.push(detail.file.name));
  await zones[1].addFiles([textFile('manual')]);
  await zones[0].addFiles([textFile('auto')]);
  await until(() => heard.length);
  expect(await texts(zones[1], '.primary')).to.deep.equal(['Upload']);
  expect(heard).to.deep.equal(['auto']);
  await zones[1].start();
  expect(heard).to.deep.equal(['auto', 'manual']);
});

it('gives a paste to the focused zone alone, and leaves text alone', async () => {
  const { root, zones } = await mount(
    '<upload-zone></upload-zone><upload-zone></upload-zone><textarea></textarea>',
  );
  zones[1].focus();
  expect(fire(zones[1], 'paste', 'words').defaultPrevented).to.equal(false);
  fire(document.body, 'paste', textFile('a'));
  const textarea = root.querySelector('textarea');
  textarea.focus();
  expect(fire(textarea, 'paste', textFile('b')).defaultPrevented).to.equal(false);
  await until(() => names(zones[1]).length);
  expect(zones.map(names)).to.deep.equal([[], ['a']]);
});

it('takes drops and pastes from the whole page only if asked, and never another zone’s', async () => {
  const { zones } = await mount(
    '<upload-zone multiple></upload-zone><upload-zone page-wide multiple></upload-zone>',
  );
  fire(zones[0], 'drop', textFile('own'));
  fire(document.body, 'drop', textFile('dropped'));
  fire(document.body, 'paste', textFile('pasted'));
  await until(() => names(zones[1]).length === 2);
  expect(zones.map(names)).to.deep.equal([['own'], ['dropped', 'pasted']]);
});

it('keeps a stray drop from leaving the page, unless told not to or gone', async () => {
  const { zone, root } = await mount('<upload-zone></upload-zone><input type="file">');
  const guarded = (target = document.body) => fire(target, 'drop', textFile('a')).defaultPrevented;
  expect([guarded(), guarded(root.querySelector('input'))]).to.deep.equal([true, false]);
  zone.noDropGuard = true;
  expect(guarded()).to.equal(false);
  zone.noDropGuard = false;
  zone.remove();
  expect(guarded()).to.equal(false);
});

for (const markup of [
  '<upload-zone disabled></upload-zone>',
  '<fieldset disabled><upload-zone></upload-zone></fieldset>',
]) {
  it(`lets nothing into ${markup}`, async () => {
    const { zone, root } = await mount(markup);
    const controls = () => all(zone, 'input, button').map((control) => control.disabled);
    for (const type of ['drop', 'paste']) fire(zone, type, textFile('a'));
    await nextTask();
    expect([names(zone), controls()]).to.deep.equal([[], [true, true]]);
    root.firstChild.disabled = false;
    await until(() => !controls().includes(true));
  });
}

it('holds its highlight across children, and shows a refusal with file and rule', async () => {
  const { zone } = await mount('<upload-zone accept=".pdf"><b slot="label">Here</b></upload-zone>');
  const lit = async () => (await texts(zone, '.dragging')).length;
  const file = textFile('<img src=x>.exe');
  fire(zone, 'dragenter', file);
  fire(zone.firstChild, 'dragenter', file);
  fire(zone, 'dragleave', file);
  expect(await lit()).to.equal(1);
  fire(zone.firstChild, 'drop', file);
  expect(await lit()).to.equal(0);
  const [notice] = await until(
    async () => (await texts(zone, '.notice p')).length && texts(zone, '.notice p'),
  );
  expect(notice).to.equal("<img src=x>.exe This type of file isn't allowed. Allowed: PDF.");
});

it('shows names and server messages as text', async () => {
  const { zone } = await mount('<upload-zone endpoint="/u"></upload-zone>', [
    { status: 400, body: { message: 'No <i>way</i>' } },
  ]);
  await zone.addFiles([textFile('<b>a')]);
  await zone.start();
  expect(await texts(zone, '.name, .status')).to.deep.equal(['<b>a', 'No <i>way</i>']);
});

it('announces a batch, a failure and the end, without a flood', async () => {
  const { zone } = await mount(
    '<upload-zone endpoint="/u" multiple></upload-zone>',
    (_, index) => ({ status: index < 5 ? 403 : 200 }),
  );
  const [region] = all(zone, '[role=status]');
  const said = [];
  new MutationObserver(() => said.push(region.textContent)).observe(region, { childList: true });
  await zone.addFiles(Array.from({ length: 20 }, (_, index) => textFile(`f${index}`)));
  await until(() => said.join().includes('failed'));
  expect(said.join('. ')).to.equal(
    '20 files added. f0: The server answered with error 403. 15 files uploaded. 5 failed',
  );
});

it('goes on through a move, pauses when unmounted, and warns only while busy', async () => {
  const { zone, root, requests } = await mount('<upload-zone endpoint="/u"></upload-zone><p></p>', [
    { delay: never() },
  ]);
  const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect(warns()).to.equal(false);
  const [file] = await zone.addFiles([textFile('a')]);
  await until(() => requests.length);
  root.lastChild.append(zone);
  await nextTask();
  expect([file.status, warns()]).to.deep.equal(['uploading', true]);
  zone.remove();
  await nextTask();
  expect([file.status, requests[0].signal.aborted, warns()]).to.deep.equal(['paused', true, false]);
  root.append(zone);
  await until(() => file.status === 'done');
  expect(warns()).to.equal(false);
});

it('works as parts placed apart, with rows of the app’s own', async () => {
  const { root, zone } = await mount(
    `<upload-list for="z"></upload-list><upload-drop-area for="z"></upload-drop-area><upload-progress for="z"></upload-progress>
     <upload-zone id="z" bare endpoint="/u"><upload-button></upload-button></upload-zone>`,
  );
  zone.renderRow = (file) => `${file.name} is ${file.status}`;
  fire(root.children[1], 'drop', sized('a', 5));
  await until(() => all(root, 'li')[0]?.textContent.includes('a is done'));
  expect(all(root, '.words')[0].textContent).to.include('1 of 1 uploaded');
  let opened = 0;
  all(zone, 'input')[0].onclick = (event) => (opened++, event.preventDefault());
  for (const button of all(root, '[part~=pick-button], [part~=drop-area]')) button.click();
  expect(opened).to.equal(2);
});
