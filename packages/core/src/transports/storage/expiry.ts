import type { SignedUpload } from '../../contract.js';

function policyExpiry(policy: unknown): number {
  try {
    return Date.parse(JSON.parse(atob(String(policy))).expiration);
  } catch {
    return NaN;
  }
}

/** When a URL that was signed just now expires, or NaN if it doesn't say. */
export function expiryOf({ url, fields }: SignedUpload): number {
  const query = new URLSearchParams(url.split('?')[1]);
  const lifetime = [...query].find(([name]) => /^x-\w+-expires$/i.test(name))?.[1];
  // From now, not from its date, since this device's clock may be wrong.
  if (lifetime) return Date.now() + Number(lifetime) * 1000;
  // S3's older signatures, then Azure's, then a form's.
  return (
    Number(query.get('Expires')) * 1000 ||
    Date.parse(query.get('se') ?? '') ||
    policyExpiry(fields?.policy ?? fields?.Policy)
  );
}
