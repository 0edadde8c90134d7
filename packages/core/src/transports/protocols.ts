import { onDemand } from '../../../common/src/on-demand.js';
import { loadBatching } from '../batching/load.js';
import type { LazyTransport, Protocol, ResolvedOptions, Transport } from '../contract.js';
import { loadChunked, multipart } from './multipart/multipart.js';
import { resumableBatchSize } from './resumable/small-files.js';

type Load = () => Promise<Transport>;

const LOADERS: Record<string, Load | undefined> = {
  resumable: onDemand(
    'resumable',
    async () => (await import('./resumable/resumable.js')).resumable,
  ),
  tus: onDemand('tus', async () => (await import('./tus/tus.js')).tus),
  s3: onDemand('s3', async () => (await import('./storage/s3.js')).s3),
  presigned: onDemand('presigned', async () => (await import('./storage/presigned.js')).presigned),
} satisfies Record<Exclude<Protocol, 'multipart'>, Load>;

/** Also starts to load what the options turn on, because the network may be gone later. */
export function transportFor({
  protocol,
  chunkSize,
  batchSize = 1,
}: ResolvedOptions): LazyTransport {
  // The first file tries again, and reports a failure.
  if (batchSize > 1 || protocol === 'resumable') loadBatching().catch(() => {});
  if (typeof protocol !== 'string') return protocol;
  if (protocol === 'multipart') {
    if (chunkSize) loadChunked().catch(() => {});
    return multipart;
  }
  const load = LOADERS[protocol];
  if (!load) {
    throw new TypeError(
      `protocol must be multipart, resumable, tus, s3 or presigned, not "${protocol}".`,
    );
  }
  return { ...standIn(load), batchSize: protocol === 'resumable' ? resumableBatchSize : undefined };
}

/** A transport for one that is on its way. */
function standIn(load: Load): LazyTransport {
  load().catch(() => {});
  return {
    unfinished: async (options) => (await (await load()).unfinished?.(options)) ?? [],
    begin: async (file) => (await load()).begin(file),
  };
}
