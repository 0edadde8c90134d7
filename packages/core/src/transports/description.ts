import { asRecord, isBlob } from '@upload-zone/common';
import type { ControlRequest } from '../contract.js';
import { UploadError } from '../errors.js';
import type { UploadFile } from '../file.js';
import type { Fields } from '../http/form-data.js';
import type { Reply } from '../http/request.js';
import type { FileDescription } from './wire.js';

// What the protocols that speak JSON have in common.

export function describe(file: UploadFile, fields: Fields): FileDescription {
  for (const [name, value] of Object.entries(fields)) {
    if ([value].flat().some(isBlob)) {
      throw new TypeError(`The field "${name}" is a Blob, which only multipart can send.`);
    }
  }
  const { name, size, type, path } = file;
  return { name, size, type, ...(path !== name && { path }), fields };
}

export function jsonRequest(url: string, body: object): ControlRequest {
  const headers = { 'Content-Type': 'application/json' };
  return { url, headers, body: JSON.stringify(body), repeatable: true };
}

/** Adds a route to an endpoint, before any query. */
export function route(endpoint: string, path: string): string {
  return endpoint.replace(/\/*(?=[?#]|$)/, `/${path}`);
}

export function badReply({ status, body }: Reply, protocol: string): UploadError {
  const message = `The server's reply isn't that of the ${protocol} protocol. Check the endpoint.`;
  return new UploadError('bad-reply', message, { status, body });
}

/** The body, which must be JSON with this property. */
export function bodyWith<Body>(reply: Reply, property: keyof Body, protocol: string): Body {
  if (property in asRecord(reply.body)) return reply.body as Body;
  throw badReply(reply, protocol);
}

/** The code in an `{ "error": { "code" } }` reply. */
export function serverCode(error: unknown): string | undefined {
  const { body } = asRecord(error);
  const { code } = asRecord(asRecord(body).error);
  return typeof code === 'string' ? code : undefined;
}
