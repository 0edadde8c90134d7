/* global WebUploader, $ */
import { alike, JQUERY, tags } from './rig.js';

alike(
  'Lib.Image loads, resizes, crops and gives a blob, all at once',
  async ({ picture, next, look }) => {
    const source = new WebUploader.Lib.File(
      WebUploader.guid('rt_'),
      await picture('a.jpg', 200, 100),
    );
    const image = new WebUploader.Lib.Image({ crop: true });
    const steps = [];
    image.on('complete', (step) => void steps.push(step));
    const loaded = next(image, 'load');
    image.loadFromBlob(source);
    await loaded;
    const untouched = image.getAsBlob().size === source.size;
    image.resize(50, 50);
    const filled = image.getAsDataUrl('image/png');
    image.crop(60, 0, 30, 20, 0.5);
    const cut = image.getAsBlob();
    const info = image.info();
    image.destroy();
    return [info, steps, untouched, await look(filled), await look(cut.getSource())];
  },
  [
    { type: 'image/jpeg', width: 200, height: 100 },
    ['resize', 'crop'],
    true,
    'image/png 50x50 red blue',
    'image/jpeg 30x20 blue blue',
  ],
);

alike(
  'a hook crops the file with Lib.Image, and that is what is sent',
  async ({ make, picture, send, seen, look, file }) => {
    WebUploader.Uploader.register({
      beforeSendFile(one) {
        const [deferred, image] = [WebUploader.Deferred(), new WebUploader.Lib.Image()];
        image.once('error', deferred.reject).once('load', () => image.crop(0, 0, 40, 30));
        image.once('complete', () => {
          one.source = image.getAsBlob();
          one.size = one.source.size;
          deferred.resolve();
        });
        image.loadFromBlob(one.source);
        return deferred.promise();
      },
    });
    const uploader = await make();
    await send(uploader, await picture('a.jpg', 200, 100), file('b.jpg', 'not a picture'));
    const [[a], [{ size }]] = [uploader.getFiles(), await seen()];
    return [await look(a.source.source), size === a.size, uploader.log(/Success|Error/).sort()];
  },
  ['image/jpeg 40x30 red red', true, ['uploadError b.jpg', 'uploadSuccess a.jpg']],
);

alike(
  'Lib.Image keeps EXIF data with preserveHeaders',
  async ({ picture, next, file }) => {
    const jpeg = await picture('a.jpg', 20, 20);
    const exif = [
      0xff,
      0xe1,
      0,
      28,
      ...new TextEncoder().encode('Exif\0\0MM\0*\0\0\0\b\0\0\0\0\0\0Camera'),
    ];
    const tagged = new Blob([jpeg.slice(0, 2), new Uint8Array(exif), jpeg.slice(2)]);
    const kept = [];
    for (const preserveHeaders of [true, false]) {
      const image = new WebUploader.Lib.Image({ preserveHeaders });
      image.loadFromBlob(new WebUploader.Lib.File('rt_1', file('a.jpg', tagged, 'image/jpeg')));
      await next(image, 'load');
      image.resize(10, 10);
      kept.push((await image.getAsBlob().getSource().text()).includes('Camera'));
    }
    return kept;
  },
  [true, false],
);

alike(
  'makeThumb draws SVG, takes fractions and options, and fails with true',
  async ({ make, file, picture, thumb }) => {
    const uploader = await make({ thumb: { type: 'image/png' } });
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="red" d="M0 0h8v8H0z"/></svg>';
    uploader.addFiles([
      file('a.svg', svg, 'image/svg+xml'),
      await picture('b.jpg', 200, 100),
      file('c.jpg', 'not a picture'),
    ]);
    const [a, b, c] = uploader.getFiles();
    return [
      await thumb(uploader, a, 20, 20),
      await thumb(uploader, b.id, 0.5, 1),
      await thumb(uploader, b, { width: 40, height: 40, crop: false }),
      await thumb(uploader, b, { width: 35, height: 35, crop: false }),
      await thumb(uploader, c),
      b._info,
    ];
  },
  [
    'image/png 20x20 red red',
    'image/png 100x100 red blue',
    'image/png 40x20 red blue',
    'image/png 35x17 red blue',
    true,
    { type: 'image/jpeg', width: 200, height: 100 },
  ],
);

alike(
  'thumbnails come in the order asked',
  async ({ make, picture }) => {
    const uploader = await make();
    const big = await picture('big.png', 4000, 4000, { type: 'image/png' });
    // Past 5 MiB, WebUploader draws one at a time.
    const padded = new File([big, new Uint8Array(6 << 20)], big.name, { type: big.type });
    uploader.addFiles([padded, await picture('small.jpg', 8, 8)]);
    const order = [];
    const ask = (one) =>
      new Promise((done) => uploader.makeThumb(one, () => done(order.push(one.name))));
    await Promise.all(uploader.getFiles().map(ask));
    return order;
  },
  ['big.png', 'small.jpg'],
);

alike(
  'a JPEG is left alone when the page marks it as compressed',
  async ({ make, picture, send, seen }) => {
    const jpeg = await picture('a.jpg', 2000, 100);
    const marking = await make({ compress: {}, onFileQueued: (one) => (one._compressed = true) });
    await send(marking, jpeg);
    return (await seen()).map(({ size }) => size === jpeg.size);
  },
  [true],
);

alike(
  'Lib.Md5 and md5File of any uploader agree, and progress ends at 1',
  async ({ make, file, next }) => {
    const uploader = await make();
    uploader.addFiles(file('a'));
    const [a] = uploader.getFiles();
    const md5 = new WebUploader.Lib.Md5();
    md5.loadFromBlob(a.source);
    await next(md5, 'complete');
    let last;
    const hex = await new WebUploader.Uploader().md5File(a).progress((share) => (last = share));
    return [md5.getResult(), hex, last];
  },
  [...Array(2).fill('781e5e245d69b566979b86e28d23f2c7'), 1],
);

alike(
  'WebUploader.$ is the jQuery that was there at load, and Base is the namespace',
  async ({ make }) => {
    const { $: own, Base } = WebUploader;
    await make({ pick: '.b:last' });
    return [own === window.hidden, Base === WebUploader, own('.webuploader-pick').text()];
  },
  [true, true, 'Two'],
  { after: '<script>window.hidden = jQuery.noConflict(true)</script>' },
);

for (const [src, outcome] of [
  [JQUERY, 'rejected'],
  ['/modules/jquery3/dist/jquery.js', 'resolved'],
]) {
  alike(
    `promises are those of the page's jQuery: a handled failure is ${outcome}`,
    async ({ make, file }) => {
      const uploader = await make();
      uploader.addFiles(file('a'));
      const chain = uploader
        .md5File(uploader.getFiles()[0])
        .then(() => WebUploader.Deferred().reject())
        .then(null, () => 'handled');
      await new Promise((resolve) => chain.always(() => resolve()));
      return chain.state();
    },
    outcome,
    { before: tags(src) },
  );
}

alike(
  'the uploader can be subclassed, wrapped and copied',
  async ({ file, next, send }) => {
    const { Uploader } = WebUploader;
    const inits = [];
    const { _init } = Uploader.prototype;
    Uploader.prototype._init = function (options) {
      inits.push(options.server);
      _init.call(this, options);
    };
    const Child = WebUploader.inherits(Uploader, {
      count() {
        return this.getFiles().length;
      },
    });
    const child = new Child({ server: '/upload' });
    await next(child, 'ready');
    const copy = $.extend({}, child);
    await send(copy, file('a'));
    const a = $.extend({}, child.getFiles()[0]);
    const status = a.getStatus();
    child.removeFile(a);
    return [inits, child instanceof Uploader, child.count(), status, a.getStatus()];
  },
  [['/upload'], true, 1, 'complete', 'cancelled'],
);

alike(
  'create, register and Deferred can be called with new',
  () => {
    const { Uploader, create, Deferred } = WebUploader;
    let inits = 0;
    new Uploader.register({ init: () => void inits++ });
    return [new create({}) instanceof Uploader, inits, new Deferred().state()];
  },
  [true, 1, 'pending'],
);

alike(
  'the global mediator hears the uploader first, then the name',
  async ({ make }) => {
    const uploader = await make();
    let heard;
    WebUploader.Mediator.on('all', (from, ...rest) => void (heard = [from === uploader, ...rest]));
    const bus = $.extend({}, WebUploader.Mediator);
    uploader.trigger('own', 1);
    return [heard, typeof bus.on];
  },
  [[true, 'own', 1], 'function'],
);

alike(
  'a built-in widget can be unregistered',
  async ({ make, file }) => {
    WebUploader.Uploader.unRegister('validator');
    const uploader = await make({ fileNumLimit: 1 });
    uploader.addFiles([file('a'), file('a')]);
    return [uploader.getFiles().length, uploader.request('predict-runtime-type')];
  },
  [2, 'html5'],
);

alike(
  'a guid fits in 33 characters, and sizes take null for their units',
  () => [
    Array.from({ length: 20 }, () => WebUploader.guid('')).every((id) => /^wu_\w{15,30}$/.test(id)),
    WebUploader.formatSize(2048, 1, null),
  ],
  [true, '2.0K'],
);
