import { bindMembers, sleep, throwIfAborted, untilAborted } from '@upload-zone/common';
import type { Transfer, Transport } from './contract.js';
import { parseBody } from './http/parse-body.js';
import { noReply, type Reply, type WireRequest } from './http/request.js';
import { multipart } from './transports/multipart/multipart.js';

export interface RecordedRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: Record<string, string>;
  /** The text parts of the body. */
  readonly fields: Record<string, string>;
  /** The file parts of the body. */
  readonly files: File[];
  /** Aborts if the uploader gives the request up. */
  readonly signal: AbortSignal;
}

/** What happens to one request. The default is an immediate 200 with `{}`. */
export interface Step {
  /** Fractions reported before the outcome. */
  progress?: number[];
  /** Milliseconds to wait after the progress, or a promise to wait for. */
  delay?: number | Promise<unknown>;
  /** Ends without a reply. */
  fail?: 'network' | 'timeout';
  status?: number;
  headers?: Record<string, string>;
  /** Text as it is; anything else as JSON. */
  body?: unknown;
}

export type Script =
  Step[] | ((request: RecordedRequest, index: number) => Step | void | Promise<Step | void>);

export interface ScriptedTransport extends Transport {
  /** Every request so far, in order. */
  readonly requests: readonly RecordedRequest[];
}

/** The `multipart` protocol with a script in place of the network. Pass it as `protocol`. */
export function scriptedTransport(script: Script = []): ScriptedTransport {
  const requests: RecordedRequest[] = [];
  return {
    ...multipart,
    requests,
    begin(file) {
      const session = multipart.begin(file);
      return { send: (transfer) => session.send(withNamedChunks(transfer, file.name)) };
    },
    async request(wire, signal, onProgress): Promise<Reply> {
      throwIfAborted(signal);
      const request = record(wire, signal);
      const index = requests.push(request) - 1;
      const step = await untilAborted(signal, () =>
        Array.isArray(script) ? script[index] : script(request, index),
      );
      const { progress = [], delay, fail, status = 200, headers = {}, body = {} } = step ?? {};
      for (const fraction of progress) onProgress?.(fraction);
      await (typeof delay === 'number' ? sleep(delay, signal) : untilAborted(signal, () => delay));
      if (fail) throw noReply(fail);
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      return {
        status,
        statusText: '',
        headers: Object.fromEntries(
          Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
        ),
        text,
        body: parseBody(text),
        redirected: false,
      };
    },
  };
}

/** happy-dom's `FormData` keeps the name of a File, and calls any other Blob "blob". */
function withNamedChunks(transfer: Transfer, name: string): Transfer {
  const sendChunks: Transfer['sendChunks'] = (chunks, format) =>
    transfer.sendChunks(chunks, {
      ...format,
      send(request, chunk, exchange) {
        const { blob } = chunk;
        return format.send(
          request,
          { ...chunk, blob: new File([blob], name, { type: blob.type }) },
          exchange,
        );
      },
    });
  bindMembers(transfer, Object.getPrototypeOf(transfer));
  return Object.create(transfer, { sendChunks: { value: sendChunks } });
}

function record(
  { url, method, headers = {}, body }: WireRequest,
  signal: AbortSignal,
): RecordedRequest {
  const fields: Record<string, string> = {};
  const files: File[] = [];
  if (body instanceof FormData || body instanceof URLSearchParams) {
    for (const [name, value] of body) {
      if (typeof value === 'string') fields[name] = value;
      else files.push(value);
    }
  }
  return { url, method, headers, fields, files, signal };
}
