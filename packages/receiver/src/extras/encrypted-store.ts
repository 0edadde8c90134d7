import { Decrypter, Encrypter, identityToRecipient } from 'age-encryption';
import { createReadStream, createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Store } from '../data/store.js';
import { toWeb } from '../http/web-stream.js';
import { takeRange } from './take-range.js';

export interface EncryptedStoreOptions {
  /** The secret key, `AGE-SECRET-KEY-1…`. Of several, the first encrypts and any may decrypt. */
  identity: string | string[];
  /** Public keys, `age1…`, of others who may open the files. */
  recipients?: string[];
}

/** Encrypts files in the age format on their way into another store. Needs `age-encryption`. */
export function encryptedStore(
  inner: Store,
  { identity, recipients = [] }: EncryptedStoreOptions,
): Store {
  const identities = [identity].flat().map((key) => key?.trim());
  if (!identities.length || !identities.every((key) => key?.startsWith('AGE-SECRET-KEY-'))) {
    throw new TypeError('identity must be an age secret key, as age-keygen makes.');
  }
  const decrypter = new Decrypter();
  checkEach(identities, (key) => decrypter.addIdentity(key), 'identity', 'an age secret key');
  checkEach(
    recipients,
    (key) => new Encrypter().addRecipient(key),
    'recipient',
    'an age public key',
  );

  async function* decrypt(key: string): AsyncGenerator<Uint8Array> {
    const sealed = await inner.read(key);
    try {
      yield* await decrypter.decrypt(toWeb(sealed));
    } finally {
      sealed.destroy();
    }
  }

  return {
    async put(key, path) {
      const encrypter = new Encrypter();
      for (const to of [await identityToRecipient(identities[0]!), ...recipients])
        encrypter.addRecipient(to);
      const sealed = `${path}.age`;
      try {
        // A leftover may be a hard link to a stored file, which must not be written through.
        await rm(sealed, { force: true });
        await pipeline(
          await encrypter.encrypt(toWeb(createReadStream(path))),
          createWriteStream(sealed),
        );
        await inner.put(key, sealed);
      } finally {
        await rm(sealed, { force: true });
      }
    },
    async read(key, range) {
      // The library decrypts only from the start, so a range costs all that is before it.
      const bytes = range
        ? takeRange(decrypt(key), range.start, range.end - range.start + 1)
        : decrypt(key);
      return Readable.from(bytes, { objectMode: false });
    },
    remove: (key) => inner.remove(key),
    keys: inner.keys?.bind(inner),
  };
}

/** The library's own errors repeat the key, which may be a secret with one letter wrong. */
function checkEach(keys: string[], use: (key: string) => void, name: string, kind: string): void {
  keys.forEach((key, index) => {
    try {
      use(key);
    } catch {
      throw new TypeError(
        `${name} ${index + 1} isn't ${kind}, as age-keygen makes. Is it mistyped?`,
      );
    }
  });
}
