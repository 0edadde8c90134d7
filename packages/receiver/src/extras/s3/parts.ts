import { asRecord, elements, textOf } from '@upload-zone/common';
import { ReceiverError } from '../../errors.js';
import { matching } from '../../forms/description.js';
import type { Bucket } from './bucket.js';

export interface PartsPage {
  parts: { number: number; etag?: string }[];
  next?: number;
}

export async function listParts(
  bucket: Bucket,
  { key, uploadId = '' }: { key: string; uploadId?: string },
  after = 0,
  limit = 1000,
): Promise<PartsPage> {
  const query = { uploadId, 'max-parts': limit, 'part-number-marker': after };
  const xml = await bucket.call('s3:ListMultipartUploadParts', { method: 'GET', key, query });
  const parts = elements(xml, 'Part').map((part) => ({
    number: Number(textOf(part, 'PartNumber')),
    etag: textOf(part, 'ETag'),
  }));
  return { parts, next: textOf(xml, 'IsTruncated') === 'true' ? parts.at(-1)?.number : undefined };
}

/** The body of a CompleteMultipartUpload. */
export function completionOf(parts: unknown, count: number): string {
  if (!Array.isArray(parts) || parts.length !== count) {
    throw new ReceiverError('bad-request', `"parts" must list all ${count} parts.`);
  }
  const items = parts.map((part, index) => {
    const etag = matching(asRecord(part).etag, 'etag', /^"?[\w+/=.-]+"?$/);
    return `<Part><PartNumber>${index + 1}</PartNumber><ETag>${etag}</ETag></Part>`;
  });
  return `<CompleteMultipartUpload>${items.join('')}</CompleteMultipartUpload>`;
}
