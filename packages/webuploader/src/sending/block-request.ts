import { isBlob } from '@upload-zone/common';
import type { WireRequest } from 'upload-zone/core';
import type { Block } from '../file.js';
import { extend } from '../objects.js';
import type { Owner } from '../owner.js';
import { bytesOf } from '../source.js';
import type { BlockTransport } from './block-transport.js';
import { toQuery } from './query.js';

/** Builds a block's request, giving the page its say through `uploadBeforeSend`. */
export function blockRequest(owner: Owner, block: Block, transport: BlockTransport): WireRequest {
  const { file, chunk, chunks } = block;
  const { id, name, type, lastModifiedDate, size } = file;
  const builtIn = { id, name, type, lastModifiedDate, size, ...(chunks > 1 && { chunks, chunk }) };
  const data = extend({}, transport._formData, builtIn);
  const headers = extend({}, transport._headers);
  owner.trigger('uploadBeforeSend', block, data, headers);
  transport.append(data);
  transport.setRequestHeader(headers);

  const { options, _formData: fields } = transport;
  const whole = bytesOf(block.blob)!;
  // Chromium refuses a slice of a file that has changed, but sends a File as it is now.
  const bytes = whole.slice(0, whole.size, whole.type);
  const timeout = Number(options.timeout) || 0;
  const request = {
    url: String(options.server || location.href),
    method: options.method || 'POST',
    headers: extend({}, options.headers),
    withCredentials: options.withCredentials,
    idleTimeout: timeout,
    replyTimeout: timeout,
    // WebUploader's own rules decide what is sent again.
    repeatable: true,
  };
  if (options.sendAsBinary) {
    if (options.attachInfoToQuery !== false)
      request.url += `${request.url.includes('?') ? '&' : '?'}${toQuery(fields)}`;
    return { ...request, body: bytes };
  }
  const body = new FormData();
  for (const [key, value] of Object.entries(fields))
    body.append(key, isBlob(value) ? value : String(value));
  body.append(options.fileVal || 'file', bytes, String(options.filename || file.name));
  return { ...request, body };
}
