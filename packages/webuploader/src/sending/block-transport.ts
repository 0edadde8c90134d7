import { warnOnce } from '@upload-zone/common';
import { deepMerge, extend } from '../objects.js';
import type { Options } from '../options.js';

const DEFAULTS: Options = {
  server: '',
  method: 'POST',
  fileVal: 'file',
  timeout: 120_000,
  withCredentials: false,
  sendAsBinary: false,
};

function put(target: object, name: string | object, value: unknown): void {
  extend(target, typeof name === 'object' ? name : { [name]: value });
}

/** `block.transport`: one block's own copy of the options, which the page may still change. */
export class BlockTransport {
  options: Options;
  _formData: Record<string, unknown>;
  _headers: Record<string, string>;
  /** @internal */
  _reply?: { status: number; text?: string; body?: unknown; headers?: Record<string, string> };
  /** Stops the file's requests, and leaves its status to the page. */
  readonly abort: () => void;
  readonly destroy: () => void;

  constructor(options: Options, abort: () => void) {
    if (typeof options.formData === 'function')
      warnOnce(
        "WebUploader's formData is an object, so a function is ignored. Use uploadBeforeSend.",
      );
    this.options = extend({}, DEFAULTS, options);
    this._formData = deepMerge(options.formData);
    this._headers = extend({}, options.headers);
    Object.assign(this.options, { formData: this._formData, headers: this._headers });
    this.abort = abort;
    this.destroy = abort;
  }

  append(name: string | object, value?: unknown): void {
    put(this._formData, name, value);
  }

  setRequestHeader(name: string | object, value?: string): void {
    put(this._headers, name, value);
  }

  getStatus(): number {
    return this._reply?.status ?? 0;
  }

  getResponse(): string | undefined {
    return this._reply?.text;
  }

  getResponseAsJson(): unknown {
    const { body, text = '' } = this._reply ?? {};
    // Text that isn't JSON comes as it is, and pages expect an object then.
    const isText = typeof body === 'string' && !text.trim().startsWith('"');
    return (!isText && body) || {};
  }

  getResponseHeaders(): Record<string, string> | undefined {
    return this._reply?.headers;
  }
}
