/** Runs in the page of edit-form-model.spec.ts, and gives it the actions and a way to look. */
export function inPage() {
  let zone;
  const tick = () => new Promise((resolve) => setTimeout(resolve, 2));
  const all = (root, selector) =>
    [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((child) => [
      ...(child.matches(selector) ? [child] : []),
      ...all(child, selector),
    ]);
  /** Gives up in silence, since what it then sees is the better report. */
  async function until(check) {
    for (const end = Date.now() + 15_000; Date.now() < end; await tick()) {
      const result = await check();
      if (result) return result;
    }
  }
  const rowOf = (name) => all(zone, 'li').find((row) => row.querySelector('.name').title === name);
  const box = () => document.getElementById('box');
  const dialog = () => all(zone, 'dialog[open]')[0];

  async function look() {
    await zone.updateComplete;
    const { files } = zone.uploader;
    const shown = all(zone, 'li').map((row, index) => ({
      name: row.querySelector('.name').title,
      caption: row.querySelector('input').value,
      status: files[index]?.status,
    }));
    const unseen = files.map(({ name, meta, existing, status }) => ({
      name,
      caption: meta.caption ?? existing?.fields?.caption ?? '',
      status,
    }));
    const form = [...new FormData(document.forms[0]).values()];
    return {
      rows: zone.isConnected ? shown : unseen,
      value: zone.value,
      form: form.map((one) => (one.name ? `file ${one.name}` : one)),
      problem: zone.validationMessage,
    };
  }

  /** Dismisses the notice that asks for files again, once it names this many. */
  function dismissIfMissing(count) {
    const notice = all(zone, '.notice.retry').find((one) => /Not finished/.test(one.textContent));
    const more = Number(/and (\d+) more/.exec(notice?.textContent)?.[1] ?? 0);
    const told = (notice?.querySelectorAll('bdi').length ?? 0) + more >= count;
    if (told && count) notice.querySelector(':scope > button').click();
    return told;
  }

  window.act = {
    async ready(existing, slowly) {
      await customElements.whenDefined('upload-zone');
      zone = document.querySelector('upload-zone');
      zone.uploader.setOptions({ retryDelay: 1 });
      // As after a fetch, which may end before or after the queue is back.
      if (slowly)
        await Promise.all([
          fetch('/favicon.ico'),
          until(() => zone.uploader.options.earlierId || !zone.hasAttribute('restore')),
        ]);
      if (existing) zone.existing = existing;
    },
    /** What is done in a page's first moments, before `restore` has its queue, isn't kept. */
    async untilKeeping() {
      if (!zone.hasAttribute('restore')) return;
      await until(() => zone.uploader.options.earlierId);
      const request = indexedDB.open('upload-zone-restore');
      await until(() => request.readyState === 'done');
      const transaction = request.result.transaction('queues', 'readwrite');
      let complete = false;
      transaction.oncomplete = () => (complete = true);
      await until(() => complete);
      request.result.close();
      await until(
        () =>
          !zone.features.some((feature) => /^Wait/.test(feature.problem?.())) || !zone.isConnected,
      );
    },
    /** Offline, the code for an option can't come. */
    async untilLoaded() {
      await this.untilKeeping();
      zone.dispatchEvent(new Event('pointerenter'));
      const needed = [
        ...(zone.stripMetadata ? ['picture-options'] : []),
        ...(zone.crop ? ['crop', 'dialog', 'choices'] : []),
        ...(zone.protocol ? ['resumable', 'protocol-base'] : []),
      ];
      const loaded = (script) =>
        performance.getEntriesByType('resource').some(({ name }) => name.includes(`/${script}-`));
      await until(() => needed.every(loaded));
    },
    async settle({ rows, mayLack, moving }) {
      const { uploader } = zone;
      const settled = await until(async () => {
        const idle = () => {
          const { files, checking, running } = uploader;
          const preparing = files.some(
            (file) =>
              file.status === 'preparing' ||
              (!uploader.isPrepared(file) && file.status === 'queued'),
          );
          return (
            !checking.count && (zone.isConnected ? !preparing : true) && !(moving && running.length)
          );
        };
        if (!idle()) return;
        const seen = await look();
        const names = seen.rows.map(({ name }) => name);
        const lacking = mayLack.filter((name) => !names.includes(name));
        const wanted = rows.filter((row) => !lacking.includes(row.split('=')[0]));
        const same =
          String(seen.rows.map(({ name, caption }) => `${name}=${caption}`)) === String(wanted);
        return same && idle() && dismissIfMissing(lacking.length) && seen;
      });
      return { ...(settled ?? (await look())), settled: !!settled };
    },
    async add(name, base64) {
      const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
      await zone.addFiles(new File([bytes], name, { lastModified: 1 }));
    },
    async crop(upset, button) {
      if (!(await until(() => dialog()))) throw new Error('No crop dialog opened.');
      if (upset === 'move') box().append(zone);
      if (upset === 'detach') zone.remove();
      if (upset === 'hide') box().hidden = true;
      if (upset === 'detach' || upset === 'hide') await until(() => !all(zone, 'dialog').length);
      if (upset === 'detach') box().append(zone);
      box().hidden = false;
      const buttons = all(await until(dialog), 'button');
      buttons.find(({ textContent }) => textContent.trim() === button).click();
    },
    press: (name, action) => rowOf(name).querySelector(`[data-action=${action}]`)?.click(),
    key: (name, key) =>
      void rowOf(name)
        .querySelector('.handle')
        .dispatchEvent(new KeyboardEvent('keydown', { key })),
    type(name, value) {
      Object.assign(rowOf(name).querySelector('input'), { value }).dispatchEvent(
        new Event('input'),
      );
    },
    start: () =>
      all(zone, 'upload-progress')
        .flatMap((one) => all(one, '.primary'))[0]
        ?.click(),
    submit: () => document.querySelector('form > button').click(),
    set: (properties) => void Object.assign(zone, properties),
    reset: () => (zone.isConnected ? document.forms[0].reset() : zone.reset()),
    enable: (enabled) => void (document.querySelector('fieldset').disabled = !enabled),
    attach: (attached) => (attached ? box().append(zone) : zone.remove()),
    async finish(uploads) {
      this.attach(true);
      this.enable(true);
      if (!uploads) return;
      const { uploader } = zone;
      await until(() => {
        uploader.resume();
        uploader.retry();
        void uploader.start();
        return uploader.files.every(({ status }) => status === 'done');
      });
    },
  };
}
