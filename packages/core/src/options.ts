import { parseSize } from '@upload-zone/common';
import {
  DEFAULTS,
  SIZES,
  type ResolvedOptions,
  type Size,
  type UploaderOptions,
} from './contract.js';
import type { UploadFile } from './file.js';
import { partOf } from './http/url.js';

const LEAST = {
  concurrency: 1,
  batchSize: 1,
  maxFiles: 0,
  retries: 0,
  retryDelay: 0,
  idleTimeout: 0,
  replyTimeout: 0,
};

/** An option set to `undefined` or `null` goes back to its default. */
export function resolveOptions(given: UploaderOptions): ResolvedOptions {
  const set = Object.entries(given).filter(([, value]) => value != null);
  const options: Record<string, unknown> = { ...DEFAULTS, ...Object.fromEntries(set) };
  for (const name of SIZES) {
    if (name in options) options[name] = parseSize(options[name] as Size, name);
  }
  for (const [name, least] of Object.entries(LEAST)) {
    if (name in options && !((options[name] as number) >= least)) {
      throw new TypeError(`${name} must be a number, ${least} or more, not "${options[name]}".`);
    }
  }
  options.method = String(options.method).toUpperCase();
  return options as ResolvedOptions;
}

export async function resolveFor<T extends object>(
  file: UploadFile,
  option: T | ((file: UploadFile, request: { url: string }) => T | Promise<T>) | undefined,
  url?: string,
): Promise<T> {
  const request = url == null ? undefined : { url: partOf(url, 'href') };
  // A copy, because hooks change it.
  return { ...(typeof option === 'function' ? await option(file, request!) : option) } as T;
}
