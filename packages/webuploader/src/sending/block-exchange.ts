import { UploadError, type Exchange, type WireRequest } from 'upload-zone/core';
import type { Block } from '../file.js';
import type { Owner } from '../owner.js';
import { release } from '../release.js';
import type { BlockTransport } from './block-transport.js';

/** `uploadError`'s reason, status and status text. */
export type Failure = unknown[];

/** Built once for each block: retries and resumes send the same again. */
export interface BuiltBlock {
  block: Block;
  transport: BlockTransport;
  request: WireRequest;
}

/** Fires `uploadAccept`, and returns the reason if the page refuses the reply. */
function judge(owner: Owner, { block, transport }: BuiltBlock): unknown {
  const response = transport.getResponseAsJson();
  if (typeof response === 'object') {
    Object.assign(response!, { _raw: transport.getResponse() });
    if (!release('tellsLessOfReplies'))
      Object.assign(response!, { _headers: transport.getResponseHeaders() });
  }
  block.response = response;
  let reason: unknown;
  const accepted = owner.trigger('uploadAccept', block, response, (text: unknown) => {
    reason = text;
  });
  return reason || (accepted ? undefined : 'server');
}

function mayRetry({ block, transport }: BuiltBlock, reason: unknown): boolean {
  const retried = release('retriesOnlyRequests') ? /^(http|abort)$/ : /^(http|abort|server)($|-)/;
  const left = Number(transport.options.chunkRetry) - (block.retried ?? 0);
  return block.chunks > 1 && retried.test(String(reason)) && left > 0;
}

function failure(built: BuiltBlock, cause: Failure, code: UploadError['code']): UploadError {
  const { block, transport } = built;
  const retryable = mayRetry(built, cause[0]);
  if (retryable) block.retried = (block.retried ?? 0) + 1;
  const retryAfter = release('retriesOnlyRequests')
    ? 0
    : Number(transport.options.chunkRetryDelay) || 1000;
  return new UploadError(code, String(cause[0]), { retryable, retryAfter, cause });
}

function reasonFor({ code, status }: UploadError): string {
  if (code === 'timeout') return code;
  if (!status) return 'abort';
  return status >= 500 ? 'server' : 'http';
}

/** One attempt at a block, judged by WebUploader's rules. An error's cause is a `Failure`. */
export async function exchangeBlock(
  owner: Owner,
  built: BuiltBlock,
  exchange: Exchange,
): Promise<unknown> {
  const { block, transport, request } = built;
  transport._reply = await exchange(request).catch((error: unknown) => {
    if (!(error instanceof UploadError)) throw error;
    const { code, status = 0, statusText, body } = error;
    let reason: unknown = reasonFor(error);
    transport._reply = { status };
    if (reason === 'server' && !mayRetry(built, reason)) {
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      transport._reply = { status, body, text, headers: {} };
      reason = judge(owner, built) ?? reason;
    }
    throw failure(built, [reason, status, statusText], code);
  });
  const reason = judge(owner, built);
  if (reason) throw failure(built, [reason], 'refused');
  return block.response;
}
