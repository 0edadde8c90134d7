// The measurements, as they run in the page.

const widgets = import.meta.glob(['./widgets/*.js', '!./widgets/count.js']);

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const asExisting = (files) => files.map(({ name, size }) => ({ id: name, name, size }));

const WORK = {
  async add(widget, files) {
    await widget.add(files);
    await painted();
  },
  async upload(widget, files) {
    await widget.add(files);
    await painted();
    return widget.upload();
  },
  async thumbnails(widget, files) {
    await widget.add(files);
    while (widget.thumbnails() < files.length)
      await new Promise((resolve) => setTimeout(resolve, 10));
    await painted();
  },
  async everyThumbnail(_widget, files) {
    const { thumbnail } = await import('upload-zone/image');
    await Promise.all(
      files.map((file) => thumbnail(file, { width: 320, height: 320, fit: 'cover' })),
    );
  },
  async existing({ zone }, files) {
    zone.existing = asExisting(files);
    await zone.updateComplete;
    await painted();
  },
  async reverse({ zone }) {
    zone.value = zone.value.reverse();
    await zone.updateComplete;
    await painted();
  },
  hash: (hash, [file]) => hash(file),
};

const HASHERS = {
  'upload-zone': async () => (await import('upload-zone/hash')).md5,
  async 'spark-md5'() {
    const { default: SparkMD5 } = await import('spark-md5');
    // In 2 MiB slices, as its README shows.
    return async (file) => {
      const spark = new SparkMD5.ArrayBuffer();
      for (let at = 0; at < file.size; at += 2 ** 21)
        spark.append(await file.slice(at, at + 2 ** 21).arrayBuffer());
      return spark.end();
    };
  },
};

window.measure = async ({ name, work, count, pause, ...options }) => {
  const subject =
    work === 'hash'
      ? await HASHERS[name]()
      : await (
          await widgets[`./widgets/${name}.js`]()
        ).mount(document.querySelector('#root'), options);
  const content = crypto.getRandomValues(new Uint8Array(4096));
  const files = count
    ? Array.from(
        { length: count },
        (_, index) => new File([`${index}`.padEnd(8), content.subarray(8)], `file-${index}.bin`),
      )
    : [...document.querySelector('#files').files];
  // The browser takes new Blobs in behind the page's back. That is no widget's cost.
  await files.at(-1).slice(0, 1).text();
  if (work === 'reverse') await WORK.existing(subject, files);
  await painted();
  await new Promise(requestIdleCallback);
  if (pause) await window.pause();

  const tasks = [0];
  const observer = new PerformanceObserver((list) =>
    tasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  const began = performance.now();
  const result = await WORK[work](subject, files);
  const ms = performance.now() - began;
  await painted();
  return {
    ms,
    result,
    longestTask: Math.max(...tasks, ...observer.takeRecords().map(({ duration }) => duration)),
  };
};
