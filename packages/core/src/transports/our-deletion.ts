import type { ControlRequest } from '../contract.js';
import { besideEndpoint } from '../http/url.js';

/** Our full receiver deletes a file at its record's `url`. */
export function deletionOf(
  record: { url?: unknown },
  endpoint: string,
): ControlRequest | undefined {
  const url = besideEndpoint(record.url, endpoint);
  return url ? { url, method: 'DELETE' } : undefined;
}
