import { mkdir, realpath } from 'node:fs/promises';
import { checkFormat, openDirectory, type Directory } from './directory.js';
import { lockDirectory, type DirectoryLock } from './lock.js';
import { Partials } from './partials.js';
import { RecordIndex } from './record-index.js';

/** What the receivers of one process share of a directory. */
export interface OpenDirectory {
  directory: Directory;
  recordIndex: RecordIndex;
  partials: Partials;
  lock: DirectoryLock;
}

/** One receiver's use of a directory. */
export interface DirectoryHandle {
  storage: Promise<OpenDirectory>;
  /** Resolves if another process has the directory. */
  blocked: Promise<void>;
  /** The last user to release it frees the lock. */
  release(): Promise<void>;
}

interface Shared extends Omit<DirectoryHandle, 'release'> {
  users: number;
  opened?: OpenDirectory;
  stop: AbortController;
  releasing?: Promise<void>;
}

// Not a variable of this module, which a hot reload would make anew.
const REGISTRY = Symbol.for('upload-zone directories 2');
const holder = globalThis as { [REGISTRY]?: Map<string, Shared> };

/** `recover` runs once, before any request, if this is the process's first receiver there. */
export async function acquireDirectory(
  dir: string,
  recover: (storage: OpenDirectory) => Promise<void>,
): Promise<DirectoryHandle> {
  await mkdir(dir, { recursive: true });
  const root = await realpath(dir);
  await checkFormat(root);
  holder[REGISTRY] ??= new Map();
  const registry = holder[REGISTRY];
  await registry.get(root)?.releasing;
  const found = registry.get(root);
  const shared =
    found && !found.releasing && found.opened?.lock.isHeld() !== false
      ? found
      : open(root, recover);
  registry.set(root, shared);
  shared.users++;
  const forget = (): void => {
    if (registry.get(root) === shared) registry.delete(root);
  };
  shared.storage.catch(forget);

  async function release(): Promise<void> {
    shared.users--;
    if (shared.users) return;
    shared.stop.abort();
    shared.releasing = shared.storage
      .then(
        ({ lock }) => lock.release(),
        () => {},
      )
      .finally(forget);
    await shared.releasing;
  }
  return { storage: shared.storage, blocked: shared.blocked, release };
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
      const recordIndex = await RecordIndex.open(directory.records);
      const opened = {
        directory,
        recordIndex,
        partials: await Partials.open(directory.partial),
        lock,
      };
      await recover(opened);
      shared.opened = opened;
      return opened;
    } catch (error) {
      await lock.release();
      throw error;
    }
  });
  const shared: Shared = { storage, blocked, stop, users: 0 };
  return shared;
}
