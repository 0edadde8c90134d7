// A site's receivers and the app behind them, with all that happens to those in operation.

import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { createReceiver, diskStore } from 'upload-zone/receiver';
import { md5Of } from '../support/bytes.js';

export const REFUSAL = 'Infected.';

/** `disk` is a real one that can be filled. Without it, the store says that it is full. */
export function deploy(root, random, disk) {
  const app = {
    /** Digests by id, of what `onStored` has passed and `onRemoved` has not taken back. */
    passed: new Map(),
    /** How often each name was refused. */
    refusals: {},
    problems: [],
  };
  let generation = 0;
  let full = false;
  let dir = join(root, '0');
  let instances = [start()];

  function start() {
    const store = diskStore(join(dir, 'files'));
    const instance = { dead: false, replies: new Set() };
    const noRoom = () => Promise.reject(Object.assign(new Error('full'), { code: 'ENOSPC' }));
    // As a process of its own, it must not find the others' storage in memory.
    delete globalThis[Symbol.for('upload-zone directories 1')];
    instance.receiver = createReceiver({
      dir,
      store: { ...store, put: (...what) => (full ? noRoom() : store.put(...what)) },
      onError({ message, code }) {
        if (!instance.dead && !code && !/A crash orphaned/.test(message))
          app.problems.push(message);
      },
      async onStored({ id, name, md5 }, { open }) {
        if ((await md5Of(await open())) !== md5)
          app.problems.push(`${name} was scanned with other bytes`);
        if (random() < 0.5) await delay(random() * 12);
        if (instance.dead || random() < 0.1) throw new Error('The scanner is down.');
        if (name.startsWith('virus')) {
          app.refusals[name] = (app.refusals[name] ?? 0) + 1;
          throw Object.assign(new Error(REFUSAL), { status: 422 });
        }
        if (app.passed.has(id)) app.problems.push(`${name} was announced twice`);
        app.passed.set(id, md5);
      },
      onRemoved: ({ id }) => instance.dead || app.passed.delete(id),
    });
    return instance;
  }

  const upsets = {
    /** The new one starts, both get requests for a while, and the old one closes. */
    async 'rolling restart'() {
      const [old] = instances;
      await old.receiver.ready;
      instances.push(start());
      await delay(random() * 10);
      await old.receiver.close();
      instances = instances.slice(1);
    },
    /** Its directory is moved away, so that nothing it was doing has any further effect. */
    async crash() {
      const [old] = instances;
      await old.receiver.ready;
      instances = [];
      old.dead = true;
      generation++;
      renameSync(dir, join(root, String(generation)));
      dir = join(root, String(generation));
      for (const res of old.replies) res.destroy();
      await old.receiver.close();
      for (const name of readdirSync(dir)) if (name.startsWith('lock-')) rmSync(join(dir, name));
      instances = [start()];
    },
    async outage() {
      const [old] = instances;
      await old.receiver.ready;
      instances = [];
      await old.receiver.close();
      await delay(random() * 15);
      instances = [start()];
    },
    async 'full disk'() {
      await instances[0].receiver.ready;
      if (disk) disk.fill(Math.floor(random() * 4) * 4096);
      else full = true;
      await delay(random() * 20);
      disk?.empty();
      full = false;
    },
  };

  return {
    app,
    upsets,
    dir: () => dir,
    ready: () => instances[0].receiver.ready,
    close: () => Promise.all(instances.map(({ receiver }) => receiver.close())),
    handle(req, res) {
      const instance = instances[Math.floor(random() * instances.length)];
      if (!instance) return res.destroy();
      instance.replies.add(res);
      instance.receiver(req, res);
    },
  };
}
