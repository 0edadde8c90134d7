import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Description } from '../../forms/description.js';
import { noSuchUpload } from './bucket-errors.js';

/** All that the signer knows of an upload. The client carries it, so any instance can go on. */
export interface Ticket {
  id: string;
  size: number;
  partSize: number;
  /** Absent for a file that goes in one PUT. */
  uploadId?: string;
  /** The headers of that one PUT. */
  headers?: Record<string, string>;
  /** This and `expires` are absent from the first release's tickets, which must still finish. */
  description?: Description;
  /** Milliseconds since 1970. */
  expires?: number;
}

/** A ticket, and where its owner's file goes. */
export interface Upload extends Ticket {
  key: string;
}

export const partCount = ({ size, partSize }: Ticket): number => Math.ceil(size / partSize) || 1;

function seal(secret: string, owner: string, payload: string): string {
  const message = JSON.stringify(['upload-zone ticket 1', owner, payload]);
  return createHmac('sha256', secret).update(message).digest('base64url');
}

export function issueTicket(secret: string, owner: string, ticket: Ticket): string {
  const payload = Buffer.from(JSON.stringify(ticket)).toString('base64url');
  return `${payload}.${seal(secret, owner, payload)}`;
}

/** An altered ticket, or another owner's, is as unknown as an expired upload. */
export function readTicket(secret: string, owner: string, text: unknown): Ticket {
  const [payload = '', given = ''] = String(text).split('.');
  const [expected, actual] = [Buffer.from(seal(secret, owner, payload)), Buffer.from(given)];
  if (expected.length !== actual.length || !timingSafeEqual(expected, actual)) throw noSuchUpload();
  const ticket: Ticket = JSON.parse(Buffer.from(payload, 'base64url').toString());
  if (Date.now() > (ticket.expires ?? Infinity)) throw noSuchUpload();
  return ticket;
}
