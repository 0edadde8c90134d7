import { onDemand } from '../../../common/src/on-demand.js';
import type { Protocol, Transport, TransportSession } from '../contract.js';
import { multipart } from './multipart/multipart.js';
import { resumableBatchSize } from './resumable/small-files.js';

type Load = () => Promise<Transport>;

const LOADERS: Record<string, Load | undefined> = {
  resumable: onDemand(
    'resumable',
    async () => (await import('./resumable/resumable.js')).resumable,
  ),
  tus: onDemand('tus', async () => (await import('./tus.js')).tus),
  s3: onDemand('s3', async () => (await import('./s3.js')).s3),
} satisfies Record<Exclude<Protocol, 'multipart'>, Load>;

export function transportFor(protocol: Protocol | Transport): Transport {
  if (typeof protocol !== 'string') return protocol;
  if (protocol === 'multipart') return multipart;
  const load = LOADERS[protocol];
  if (!load) {
    throw new TypeError(`protocol must be multipart, resumable, tus or s3, not "${protocol}".`);
  }
  return { ...standIn(load), batchSize: protocol === 'resumable' ? resumableBatchSize : undefined };
}

/** A transport for one that is on its way. Loading starts now: the network may be gone later. */
function standIn(load: Load): Transport {
  load().catch(() => {}); // The first file tries again, and reports a failure.
  return {
    unfinished: async (options) => (await (await load()).unfinished?.(options)) ?? [],
    begin(file) {
      let session: TransportSession | undefined;
      return {
        async send(transfer) {
          const transport = await load();
          transfer.signal.throwIfAborted();
          session ??= transport.begin(file);
          return session.send(transfer);
        },
        end: (...ending) => session?.end?.(...ending),
      };
    },
  };
}
