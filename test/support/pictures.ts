// Pictures as real tools write them. These need Debian's exiftool, libheif and WebP programs.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { diskFile, tempDir } from './bytes.js';

export const run = (command, ...args) => String(execFileSync(command, args, { stdio: 'pipe' }));

/** A PNG of 640 x 400, with a colour in each quarter. */
export async function quadrants(page, name = 'a.png') {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 400 });
    const surface = canvas.getContext('2d', { alpha: false });
    ['#f00', '#0f0', '#00f', '#ff0'].forEach((colour, index) => {
      surface.fillStyle = colour;
      surface.fillRect((index % 2) * 320, (index >> 1) * 200, 320, 200);
    });
    return canvas.toDataURL();
  });
  return diskFile(name, Buffer.from(url.split(',')[1], 'base64'));
}

export function converted(command, path, name, ...flags) {
  const target = join(tempDir(), name);
  run(command, ...flags, path, '-o', target);
  return target;
}

export const tagsOf = (path) =>
  JSON.parse(run('exiftool', '-json', '-n', '-a', '-u', '-G0', path))[0];

/** A picture's size, its quarters' colours and a sum of its pixels, as the browser shows it. */
export const shown = (page, bytes) =>
  page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]),
    );
    const { width, height } = bitmap;
    const surface = new OffscreenCanvas(width, height).getContext('2d');
    surface.drawImage(bitmap, 0, 0);
    const colours = [0, 1, 2, 3].map((index) => {
      const [r, g, b] = surface.getImageData(
        width * (0.25 + (index % 2) / 2),
        height * (0.25 + (index >> 1) / 2),
        1,
        1,
      ).data;
      return [r, g, b].map((value) => (value > 127 ? 'f' : '0')).join('');
    });
    const digest = await crypto.subtle.digest(
      'SHA-1',
      surface.getImageData(0, 0, width, height).data,
    );
    return { width, height, colours: colours.join(' '), pixels: new Uint32Array(digest).join() };
  }, bytes.toString('base64'));
