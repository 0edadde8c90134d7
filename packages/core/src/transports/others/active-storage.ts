import type { Transport } from '../../contract.js';
import { md5 } from '../../hash/index.js';
import { bodyWith, jsonRequest } from '../description.js';
import { checkSigned } from '../sign.js';
import { PresignedSession, type Signer } from '../storage/presigned.js';

interface CreatedBlob {
  signed_id: string;
  direct_upload: { url: string; headers?: Record<string, string> };
}

const createBlob: Signer = async ({ name, size, type, blob }, transfer, send) => {
  const hex = await md5(blob, transfer);
  const checksum = btoa(hex.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16))));
  const contentType = type || 'application/octet-stream';
  const description = { filename: name, byte_size: size, content_type: contentType, checksum };
  const request = jsonRequest(transfer.endpoint(), {
    ...(await transfer.fields()),
    blob: description,
  });
  const reply = await send({
    ...request,
    headers: { ...request.headers, Accept: 'application/json' },
  });
  const { direct_upload: target, ...record } = bodyWith<CreatedBlob>(
    reply,
    'signed_id',
    'active-storage',
  );
  return { ...record, ...checkSigned(target, 'direct_upload'), id: record.signed_id };
};

/** Rails' direct uploads. The form's value is the blob's `signed_id`. */
export const activeStorage: Transport = { begin: (file) => new PresignedSession(file, createBlob) };
