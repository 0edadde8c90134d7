import type { Protocol } from '../options.js';
import type { Transport, TransportSession } from '../contract.js';
import { multipart } from './multipart/multipart.js';

/** The largest file that `resumable` sends in one request, and its smallest chunk. */
export const SMALL_FILE = 512 * 1024;

type Load = () => Promise<Transport>;

const LOADERS: Record<string, Load | undefined> = {
  resumable: async () => (await import('./resumable/resumable.js')).resumable,
  tus: async () => (await import('./tus.js')).tus,
  s3: async () => (await import('./s3.js')).s3,
};

export function transportFor(protocol: Protocol | Transport): Transport {
  if (typeof protocol !== 'string') return protocol;
  if (protocol === 'multipart') return multipart;
  const load = LOADERS[protocol];
  if (!load) {
    throw new TypeError(`protocol must be multipart, resumable, tus or s3, not "${protocol}".`);
  }
  return {
    ...onDemand(load),
    // The scheduler needs this before the transport has loaded.
    batchSize: ({ size }, { batchSize = 50, chunkSize }) =>
      protocol === 'resumable' && size <= Math.min(SMALL_FILE, chunkSize || Infinity)
        ? batchSize
        : 1,
  };
}

/** Loading starts now, because the network may be gone by the time a file is added. */
function onDemand(load: Load): Transport {
  let loaded: Transport | undefined;
  const get = async (): Promise<Transport> => (loaded ??= await load());
  get().catch(() => {}); // The first file tries again, and reports a failure.
  return {
    unfinished: async (options) => (await (await get()).unfinished?.(options)) ?? [],
    begin(file) {
      let session: TransportSession | undefined;
      return {
        async send(transfer) {
          const transport = await get();
          transfer.signal.throwIfAborted();
          return (session ??= transport.begin(file)).send(transfer);
        },
        end: (...ending) => session?.end?.(...ending),
      };
    },
  };
}
