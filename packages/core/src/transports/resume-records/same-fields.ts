import { warnOnce } from '@upload-zone/common';
import type { Transfer } from '../../contract.js';
import { md5Text } from '../../hash/spark.js';
import type { Fields } from '../../http/form-data.js';

/** Fields that change with each visit, and say nothing about where a file belongs. */
const CREDENTIALS = /csrf|xsrf|token|nonce|signature|timestamp/i;

export function fieldsDigest(fields: Fields): string {
  return md5Text(
    JSON.stringify(Object.entries(fields).filter(([name]) => !CREDENTIALS.test(name))),
  );
}

/**
 * For protocols that take fields when an upload is created. One that another tab or visit began
 * with other fields is another upload, and to join it would keep ours from the app.
 */
export async function dropIfFieldsDiffer(
  slot: { state?: { fields?: string } },
  transfer: Transfer,
): Promise<void> {
  const saved = slot.state?.fields;
  if (!saved || saved === fieldsDigest(await transfer.fields())) return;
  slot.state = undefined;
  warnOnce(
    'An unfinished upload starts again, because its fields differ. Send values that change with each visit as headers.',
  );
}
