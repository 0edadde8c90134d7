import { expect } from 'chai';
import { withPreview } from '../../../../test/support/exif.js';
import { bytesOf, look, picture, QUADRANTS } from '../../../../test/support/in-page.js';
import { embeddedPreview, probe } from './index.js';

async function sketchOf(small, orientation = 1, size = { width: 800, height: 600 }) {
  const bytes = withPreview(await bytesOf(await picture(size)), await bytesOf(small), orientation);
  const file = new Blob([bytes], { type: 'image/jpeg' });
  return { file, sketch: await embeddedPreview(await probe(file), 48) };
}

for (let orientation = 1; orientation <= 8; orientation++) {
  it(`turns the preview of a picture with orientation ${orientation}`, async () => {
    const { file, sketch } = await sketchOf(
      await picture({ width: 160, height: 120 }),
      orientation,
    );
    expect((await look(sketch)).colours).to.deep.equal((await look(file)).colours);
  });
}

it('leaves out the bars of a letterboxed preview', async () => {
  const surface = new OffscreenCanvas(160, 120).getContext('2d');
  surface.fillRect(0, 0, 160, 120);
  surface.fillStyle = '#fff';
  surface.fillRect(0, 15, 160, 90);
  const small = await surface.canvas.convertToBlob({ type: 'image/jpeg' });
  surface.drawImage((await sketchOf(small, 1, { width: 1600, height: 900 })).sketch, 0, 0);
  for (const y of [0, 47]) expect(surface.getImageData(24, y, 1, 1).data[0]).to.be.above(200);
});

it('does not turn a preview that is upright already, and skips one that fits no way', async () => {
  const upright = await picture({ width: 120, height: 160 });
  expect((await look((await sketchOf(upright, 6)).sketch)).colours).to.deep.equal(QUADRANTS);
  expect((await sketchOf(upright, 1)).sketch).to.equal(undefined);
});
