import type { WireRequest } from 'upload-zone/core';
import type { Block } from '../file.js';
import type { Owner } from '../owner.js';

const DEFAULT_TIMEOUT = 120_000;

/** Builds a block's request, giving the page its say through `uploadBeforeSend`. */
export function blockRequest(owner: Owner<'options' | 'trigger'>, block: Block): WireRequest {
  const { file, chunk, chunks } = block;
  const options = { ...owner.options, ...block.options };
  block.transport = { options };
  const { id, name, type, lastModifiedDate, size } = file;
  const data = {
    ...options.formData,
    id,
    name,
    type,
    lastModifiedDate,
    size,
    ...(chunks > 1 && { chunks, chunk }),
  };
  const headers = { ...options.headers };
  owner.trigger('uploadBeforeSend', block, data, headers);

  const fields: [string, unknown][] = Object.entries({ ...options.formData, ...data });
  const bytes = block.blob!.source;
  const request = {
    url: options.server || location.href,
    method: options.method ?? 'POST',
    headers: { ...options.headers, ...headers },
    withCredentials: options.withCredentials,
    idleTimeout: options.timeout ?? DEFAULT_TIMEOUT,
    replyTimeout: options.timeout ?? DEFAULT_TIMEOUT,
    // WebUploader's own rules decide what is sent again.
    repeatable: true,
  };
  if (options.sendAsBinary) {
    const query = new URLSearchParams(fields.map(([key, value]) => [key, String(value ?? '')]));
    if (options.attachInfoToQuery !== false)
      request.url += `${request.url.includes('?') ? '&' : '?'}${query}`;
    return { ...request, body: bytes };
  }
  const body = new FormData();
  for (const [key, value] of fields)
    body.append(key, value instanceof Blob ? value : String(value));
  body.append(options.fileVal ?? 'file', bytes, String(options.filename || data.name || name));
  return { ...request, body };
}
