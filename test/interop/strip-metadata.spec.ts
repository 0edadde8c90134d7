import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { diskFile } from '../support/bytes.js';
import { expect, photo, test } from '../support/fixtures.js';
import { converted, quadrants, run, shown, tagsOf } from '../support/pictures.js';

const PRIVATE = [
  '-GPSLatitude=48.85',
  '-GPSLatitudeRef=N',
  '-SerialNumber=SECRET1',
  '-XMP:Creator=SECRET2',
  '-Comment=SECRET3',
];

test('exiftool finds only the orientation and the profile, and the pixels are the same', async ({
  zone,
  site,
  page,
}) => {
  const [jpeg, png] = [await photo(page), await quadrants(page)];
  const paths = [
    jpeg,
    png,
    converted('cwebp', png, 'lossy.webp'),
    converted('cwebp', png, 'lossless.webp', '-lossless'),
    converted('img2webp', png, 'animated.webp', await photo(page, 'frame.jpg', [640, 400])),
    await diskFile(
      'a.gif',
      Buffer.from('47494638396101000100800000ff00000000002c00000000010001000002024401003b', 'hex'),
    ),
  ];
  // Chromium gives its JPEGs a profile, which the others then get too.
  const profile = `-ICC_Profile<=${await diskFile('a.icc', execFileSync('exiftool', ['-b', '-ICC_Profile', jpeg]))}`;
  const preview = `-ThumbnailImage<=${await photo(page, 'small.jpg', [160, 120])}`;
  for (const path of paths) {
    run(
      'exiftool',
      '-m',
      '-overwrite_original',
      '-Orientation#=6',
      ...PRIVATE,
      profile,
      preview,
      path,
    );
    appendFileSync(path, 'SECRET4');
    expect(String(readFileSync(path))).toContain('SECRET2');
  }
  await zone.open('endpoint="/uploads" strip-metadata');
  await zone.upload(...paths);
  for (const path of paths) {
    const name = basename(path);
    const bytes = await site.client.download(site.stored.find((file) => file.name === name));
    const [before, after] = [tagsOf(path), tagsOf(await diskFile(name, bytes))];
    expect(String(bytes), name).not.toContain('SECRET');
    const left = Object.keys(after).filter((tag) =>
      /^(EXIF|XMP|IPTC)|GPS|Comment|Warning|Error/.test(tag),
    );
    expect(left, name).toEqual(name === 'a.gif' ? [] : ['EXIF:Orientation']);
    for (const tag of ['EXIF:Orientation', 'ICC_Profile:RedMatrixColumn', 'File:FileType'])
      expect(after[tag], `${name} ${tag}`).toEqual(before[tag]);
    expect(after['ICC_Profile:RedMatrixColumn'], name).toBeDefined();
    expect(await shown(page, bytes), name).toEqual(await shown(page, readFileSync(path)));
  }
});

test('a resolution and an Adobe RGB mark that only EXIF has are kept', async ({
  zone,
  site,
  page,
}) => {
  const marks = {
    XResolution: 300,
    YResolution: 300,
    ResolutionUnit: 2,
    ColorSpace: 65535,
    InteropIndex: 'R03',
    Gamma: 2.2,
  };
  const flags = Object.entries(marks).map(([tag, value]) => `-EXIF:${tag}#=${value}`);
  await zone.open('endpoint="/uploads" strip-metadata');
  for (const [order, path] of [
    ['II', await photo(page)],
    ['MM', await photo(page, 'b.jpg')],
    ['MM', await quadrants(page)],
  ]) {
    run(
      'exiftool',
      '-overwrite_original',
      '-all=',
      `-ExifByteOrder=${order}`,
      ...flags,
      ...PRIVATE,
      path,
    );
    await zone.upload(path);
    const tags = tagsOf(
      await diskFile(basename(path), await site.client.download(site.stored.at(-1))),
    );
    const left = Object.entries(tags).filter(([tag]) => /^(EXIF|XMP)|GPS|Warning/.test(tag));
    expect(Object.fromEntries(left.map(([tag, value]) => [tag.slice(5), value]))).toEqual(marks);
  }
});
