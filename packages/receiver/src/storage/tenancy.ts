import { mkdir, realpath } from 'node:fs/promises';
import { checkFormat, openDirectory, type Directory } from './directory.js';
import { Library } from './library.js';
import { lockDirectory, type DirectoryLock } from './lock.js';
import { Partials } from './partials.js';

/** What the receivers of one process share of a directory. */
export interface OpenDirectory {
  directory: Directory;
  library: Library;
  partials: Partials;
  lock: DirectoryLock;
}

/** One receiver's use of a directory. */
export interface Tenancy {
  storage: Promise<OpenDirectory>;
  /** Resolves if another process has the directory. */
  blocked: Promise<void>;
  /** The last to leave frees the lock. */
  leave(): Promise<void>;
}

interface Shared extends Omit<Tenancy, 'leave'> {
  tenants: number;
  opened?: OpenDirectory;
  stop: AbortController;
  leaving?: Promise<void>;
}

// Not a variable of this module, which a hot reload would make anew.
const REGISTRY = Symbol.for('upload-zone directories 1');
const holder = globalThis as { [REGISTRY]?: Map<string, Shared> };

/** `recover` runs once, before any request, if this is the process's first receiver there. */
export async function moveIn(
  dir: string,
  recover: (storage: OpenDirectory) => Promise<void>,
): Promise<Tenancy> {
  await mkdir(dir, { recursive: true });
  const root = await realpath(dir);
  await checkFormat(root);
  holder[REGISTRY] ??= new Map();
  const registry = holder[REGISTRY];
  await registry.get(root)?.leaving;
  const found = registry.get(root);
  const shared =
    found && !found.leaving && found.opened?.lock.isHeld() !== false ? found : open(root, recover);
  registry.set(root, shared);
  shared.tenants++;
  const forget = (): void => {
    if (registry.get(root) === shared) registry.delete(root);
  };
  shared.storage.catch(forget);

  async function leave(): Promise<void> {
    shared.tenants--;
    if (shared.tenants) return;
    shared.stop.abort();
    shared.leaving = shared.storage
      .then(
        ({ lock }) => lock.release(),
        () => {},
      )
      .finally(forget);
    await shared.leaving;
  }
  return { storage: shared.storage, blocked: shared.blocked, leave };
}

function open(root: string, recover: (storage: OpenDirectory) => Promise<void>): Shared {
  const stop = new AbortController();
  let onWait!: () => void;
  const blocked = new Promise<void>((resolve) => {
    onWait = resolve;
  });
  const storage = lockDirectory(root, stop.signal, onWait).then(async (lock) => {
    try {
      const directory = await openDirectory(root);
      const library = await Library.open(directory.records);
      const opened = { directory, library, partials: await Partials.open(directory.partial), lock };
      await recover(opened);
      shared.opened = opened;
      return opened;
    } catch (error) {
      await lock.release();
      throw error;
    }
  });
  const shared: Shared = { storage, blocked, stop, tenants: 0 };
  return shared;
}
