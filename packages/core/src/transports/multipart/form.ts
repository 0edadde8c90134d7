import { asRecord } from '../../../../common/src/is-record.js';
import type { BatchMember, Exchange } from '../../contract.js';
import { toFormData } from '../../http/form-data.js';

/** Posts the members' files under one field name, with the first one's fields. Gives the reply's body. */
export async function postForm(
  members: BatchMember[],
  fieldName: string,
  exchange: Exchange,
  bytes?: Blob,
): Promise<unknown> {
  const { fields, ...request } = members[0]!.request;
  const body = toFormData(fields);
  for (const { file } of members)
    if (file.path !== file.name) body.append('relativePath', file.path);
  for (const { file } of members) body.append(fieldName, bytes ?? file.blob, file.name);
  return (await exchange({ ...request, body })).body;
}

/** The reply's items, if it has one for each file. */
export function listIn(body: unknown): unknown[] | undefined {
  return [body, asRecord(body).files].find(Array.isArray);
}
