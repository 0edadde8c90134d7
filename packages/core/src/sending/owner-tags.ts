// Our full receiver names the signed-in user in a header of each reply, and refuses a request that
// names another. So a paused upload can't go on for whoever has signed in since.

import type { UploadFile } from '../file.js';
import { partOf } from '../http/url.js';
import type { Services } from '../services.js';
import type { Interceptor } from './attempt.js';

const HEADER = 'upload-owner';

/** Who was signed in when some files were added, from the first reply that named a user. */
interface SignIn {
  origin?: string;
  tag?: string;
}

export function ownerTags(services: Services): Interceptor {
  const signIns = new WeakMap<UploadFile, SignIn>();
  /** Shared by the files added since the last reply, so that the next reply speaks for them all. */
  let latest: SignIn = {};

  services.events.on('add', ({ file }) => {
    const { headers } = services.options;
    // An app that sets headers file by file may be sending each for another user.
    const perFile = typeof headers === 'function' && headers.length > 0;
    signIns.set(file, perFile || services.hooks.has('before-send') ? {} : latest);
  });
  return {
    headersFor({ url }, file) {
      const { origin, tag } = signIns.get(file) ?? {};
      if (tag && origin === partOf(url, 'origin')) return { [HEADER]: tag };
    },
    onReply({ headers: { [HEADER]: tag } }, { url }, file) {
      if (!tag) return;
      for (const signIn of [signIns.get(file), latest])
        if (signIn && !signIn.tag) Object.assign(signIn, { tag, origin: partOf(url, 'origin') });
      latest = {};
    },
  };
}
