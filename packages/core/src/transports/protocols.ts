import { onDemand } from '@upload-zone/common';
import type { LazyTransport, Protocol, ResolvedOptions, Transport } from '../contract.js';
import { loadPictureOptions } from '../image/load.js';
import { multipart } from './multipart/multipart.js';
import type { FORMATS } from './others/formats.js';
import { resumableBatchSize } from './resumable/small-files.js';

type Load = () => Promise<Transport>;

const loadOthers = onDemand(
  "other uploaders' formats",
  () => import('./others/other-uploaders.js'),
);
const other =
  (protocol: keyof typeof FORMATS): Load =>
  async () =>
    (await loadOthers()).transportOf(protocol);

const LOADERS: Record<string, Load | undefined> = {
  resumable: onDemand(
    'resumable',
    async () => (await import('./resumable/resumable.js')).resumable,
  ),
  tus: onDemand('tus', async () => (await import('./tus/tus.js')).tus),
  s3: onDemand('s3', async () => (await import('./storage/s3.js')).s3),
  presigned: onDemand('presigned', async () => (await import('./storage/presigned.js')).presigned),
  dropzone: other('dropzone'),
  plupload: other('plupload'),
  blueimp: other('blueimp'),
  filepond: other('filepond'),
  'fine-uploader': other('fine-uploader'),
  'resumable-js': other('resumable-js'),
  'flow-js': other('flow-js'),
  'simple-uploader': other('simple-uploader'),
  'active-storage': onDemand(
    'active-storage',
    async () => (await import('./others/active-storage.js')).activeStorage,
  ),
} satisfies Record<Exclude<Protocol, 'multipart'>, Load>;

const loadRecords = onDemand('resume records', () => import('./resume-records/records.js'));

export async function forgetResumeRecords(): Promise<void> {
  await (await loadRecords()).forgetAll();
}

/** Also starts to load what the options turn on, because the network may be gone later. */
export function transportFor({ protocol, resize, imageRules }: ResolvedOptions): LazyTransport {
  // The first file tries again, and reports a failure.
  if (resize || imageRules) void loadPictureOptions();
  if (typeof protocol !== 'string') return protocol;
  if (protocol === 'multipart') return multipart;
  const load = LOADERS[protocol];
  if (!load) {
    throw new TypeError(
      `protocol must be one of multipart, ${Object.keys(LOADERS).join(', ')}, not "${protocol}".`,
    );
  }
  load().catch(() => {});
  // It stands in for the transport that is on its way.
  return {
    unfinished: async (options) => (await (await load()).unfinished?.(options)) ?? [],
    begin: async (file) => (await load()).begin(file),
    batchSize: protocol === 'resumable' ? resumableBatchSize : undefined,
  };
}
