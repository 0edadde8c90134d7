import { expect } from 'chai';
import { look, picture, QUADRANTS, textFile, until } from '../../../../../test/support/in-page.js';
import { all, mount, names, texts } from '../../../../../test/support/zone.js';

const many = (count, make = textFile) =>
  Array.from({ length: count }, (_, index) => make(`f${index}`));
const button = (zone, words) => all(zone, 'button').find((one) => one.textContent.includes(words));

for (const layout of ['list', 'grid']) {
  it(`scrolls a ${layout} of 10,000 files with few rows in the DOM`, async () => {
    const { zone } = await mount(`<upload-zone multiple layout="${layout}"></upload-zone>`);
    await zone.addFiles(many(10_000));
    await zone.updateComplete;
    const [scroller] = all(zone, '.scroller');
    const showing = (name) =>
      all(zone, 'li').some((row) => {
        const [inner, outer] = [row, scroller].map((element) => element.getBoundingClientRect());
        return (
          row.querySelector('.name').title === name &&
          inner.top >= outer.top - 1 &&
          inner.bottom <= outer.bottom + 1
        );
      });
    await until(() => showing('f0'));
    await until(() => ((scroller.scrollTop = 1e9), showing('f9999')));
    expect(all(zone, 'li').length).to.be.below(60);
  });
}

it('finds the failures in a long queue, and retries them at once', async () => {
  let broken = true;
  const { zone } = await mount(
    '<upload-zone multiple endpoint="/u"></upload-zone>',
    ({ files }) => ({ status: broken && /77$/.test(files[0].name) ? 400 : 200 }),
  );
  await zone.addFiles(many(300)).then(() => zone.start());
  await zone.updateComplete;
  button(zone, '3 failed').click();
  expect(await texts(zone, '.name')).to.deep.equal(['f77', 'f177', 'f277']);
  broken = false;
  button(zone, 'Retry failed').click();
  expect((await zone.start()).succeeded).to.have.length(300);
  expect((await texts(zone, '.name'))[0]).to.equal('f0');
});

it('clears finished rows without a request', async () => {
  const { zone, requests } = await mount('<upload-zone multiple endpoint="/u"></upload-zone>');
  await zone.addFiles(many(2)).then(() => zone.start());
  await zone.updateComplete;
  button(zone, 'Clear finished').click();
  expect([await texts(zone, 'li'), requests.length]).to.deep.equal([[], 2]);
});

it('draws a thumbnail, and an icon for what only claims to be a picture', async () => {
  const { zone } = await mount('<upload-zone multiple></upload-zone>');
  await zone.addFiles([
    textFile('fake.jpg', 'text', { type: 'image/jpeg' }),
    new File([await picture()], 'NO-TYPE.JPG'),
  ]);
  const canvas = await until(() => all(zone, 'canvas')[0]);
  expect(await look(canvas)).to.deep.equal({ width: 48, height: 48, colours: QUADRANTS });
  expect(all(all(zone, 'upload-thumbnail')[0], 'svg')).to.have.length(1);
});

it('of 1,000 photos, decodes only those in view, a few at a time, with no object URL', async () => {
  const photo = await picture();
  const { zone } = await mount('<upload-zone multiple></upload-zone>');
  const [{ postMessage }, { createObjectURL }] = [Worker.prototype, URL];
  const seen = { order: [], open: 0, most: 0, urls: 0 };
  const onReply = () => seen.open--;
  URL.createObjectURL = (blob) => (seen.urls++, createObjectURL(blob));
  Worker.prototype.postMessage = function (message) {
    seen.order.push(message.input?.blob.name);
    seen.most = Math.max(seen.most, ++seen.open);
    this.addEventListener('message', onReply);
    postMessage.call(this, message);
  };
  await zone.addFiles(many(1000, (name) => new File([photo], `${name}.jpg`)));
  await until(
    () => all(zone, 'canvas').length > 5 && all(zone, 'canvas').length === all(zone, 'li').length,
  );
  [Worker.prototype.postMessage, URL.createObjectURL] = [postMessage, createObjectURL];
  expect([seen.order[0], seen.urls]).to.deep.equal(['f0.jpg', 0]);
  expect(seen.order.length).to.be.at.most(50);
  expect(seen.most).to.be.at.most(7);
  expect(names(zone)).to.have.length(1000);
});

it('shows a frame of a video', async () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 200 });
  const frame = await createImageBitmap(await picture({ width: 200 }));
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm;codecs=vp8' });
  const pieces = [];
  recorder.ondataavailable = ({ data }) => data.size && pieces.push(data);
  recorder.start(50);
  await until(
    async () => (
      canvas.getContext('2d').drawImage(frame, 0, 0),
      await new Promise(requestAnimationFrame),
      pieces.length > 3
    ),
  );
  await new Promise((resolve) => ((recorder.onstop = resolve), recorder.stop()));

  const { zone } = await mount('<upload-zone></upload-zone>');
  await zone.addFiles([new File(pieces, 'clip.webm', { type: 'video/webm' })]);
  expect((await look(await until(() => all(zone, 'canvas')[0]))).colours).to.deep.equal(QUADRANTS);
});
