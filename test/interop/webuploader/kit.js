/* global WebUploader */
// What the scenarios share in the page. It uses only globals that no scenario replaces.

window.kit = {
  /** Resolves with an uploader once it is ready. Its `log` has a line for each event. */
  make(options, setUp) {
    const uploader = WebUploader.create({ server: '/upload', compress: false, ...options });
    const brief = (value) => (value?.getStatus ? value.name : (value?.file?.name ?? value));
    const log = [];
    uploader.log = (pattern = /./) => log.filter((line) => pattern.test(line));
    uploader.on('all', (name, ...values) => {
      const shown = values.map(brief).filter((value) => /string|number/.test(typeof value));
      if (name !== 'uploadProgress') log.push([name, ...shown].join(' '));
    });
    setUp?.(uploader);
    return window.kit
      .next(uploader, 'ready')
      .then(window.kit.settle)
      .then(() => uploader);
  },

  file: (name, content = '0123456789', type = '') =>
    new window.kit.File([content], name, { type, lastModified: 1e12 }),
  File,

  /** Resolves with the arguments of the event's next firing. */
  next: (target, name) => new Promise((resolve) => target.once(name, (...all) => resolve(all))),

  /** Adds files, given by name or whole, and resolves when the queue has been sent. */
  send(uploader, ...files) {
    const finished = window.kit.next(uploader, 'uploadFinished');
    if (files.length)
      uploader.addFiles(files.map((one) => (typeof one === 'string' ? window.kit.file(one) : one)));
    uploader.upload();
    return finished;
  },

  /** Resolves with the uploads that the server has had, once there are so many. */
  seen: (count = 0) => fetch(`/seen?count=${count}`).then((reply) => reply.json()),

  /** Answers the uploads that the server is holding. */
  release: () => fetch('/release'),

  /** Outlasts WebUploader's chains of timers, and any request that they start. */
  async settle() {
    for (let round = 0; round < 3; round++) {
      for (let tick = 0; tick < 4; tick++) await new Promise((done) => setTimeout(done, 1));
      await window.kit.seen();
    }
  },

  /** A deferred that `work` ends. */
  later(work) {
    const deferred = WebUploader.Deferred();
    window.kit.seen().then(() => work(deferred));
    return deferred.promise();
  },

  /** Red on the left and blue on the right, or clear there. */
  async picture(name, width, height, { type = 'image/jpeg', clear, noisy } = {}) {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const surface = canvas.getContext('2d');
    ['#f00', clear ? '#0000' : '#00f'].forEach((colour, half) => {
      surface.fillStyle = colour;
      surface.fillRect((half * width) / 2, 0, width / 2, height);
    });
    for (let at = 0; noisy && at < width * height; at += 3) {
      surface.fillStyle = `hsl(${(at * at) % 359} 90% 50%)`;
      surface.fillRect(at % width, Math.floor(at / width), 2, 1);
    }
    return window.kit.file(name, await new Promise((made) => canvas.toBlob(made, type, 1)), type);
  },

  /** A picture's type, its size, and its colours near the top left and the bottom right. */
  async look(source) {
    const blob = typeof source === 'string' ? await (await fetch(source)).blob() : source;
    const image = await createImageBitmap(blob);
    const surface = new OffscreenCanvas(image.width, image.height).getContext('2d');
    surface.drawImage(image, 0, 0);
    const colours = [0.05, 0.95].map((at) => {
      const [red, , blue, alpha] = surface.getImageData(
        at * image.width,
        at * image.height,
        1,
        1,
      ).data;
      if (alpha < 128) return 'clear';
      return Math.max(red, blue) < 128 ? 'black' : red > blue ? 'red' : 'blue';
    });
    return `${blob.type} ${image.width}x${image.height} ${colours.join(' ')}`;
  },

  thumb: (uploader, file, ...size) =>
    new Promise((resolve) =>
      uploader.makeThumb(file, (error, url) => resolve(error || window.kit.look(url)), ...size),
    ),
};
