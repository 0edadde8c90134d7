import type { Chunk, ControlRequest } from '../../contract.js';
import type { UploadFile } from '../../file.js';
import type { Fields } from '../../http/form-data.js';
import type { Reply } from '../../http/request.js';

/** One try at getting a file to the server. Starting afresh makes another. */
export interface Upload {
  readonly file: UploadFile;
  readonly endpoint: string;
  readonly fieldName: string;
  /** As set. The last chunk's size differs. */
  readonly chunkSize: number;
  /** The app, or the format, has asked for chunks. A small file is one chunk all the same. */
  readonly chunked: boolean;
  readonly chunks: readonly Chunk[];
  /** What the server knows it by: at first a random UUID, and the file's name. */
  id: string;
  name: string;
}

export function uniqueName({ file, id }: Upload): string {
  return file.name.replace(/(\.[^.]*)?$/, `-${id.slice(0, 8)}$1`);
}

export type Send = (request: ControlRequest) => Promise<Reply>;

/** Another uploader's wire format. Unless it says otherwise, each chunk is a multipart POST. */
export interface Format {
  fieldName?: string;
  /** For a format that always sends chunks. The others do when `chunkSize` is set. */
  chunkSize?: number;
  /** The last chunk takes whatever is left. Default: as many as leave no chunk longer. */
  count?(size: number, chunkSize: number): number;
  /** Which chunks its servers can take twice. Default: none, since they may append or count them. */
  mayRepeat?(chunk: Chunk): boolean;
  /** Its servers keep an unfinished file under its name, so two of one name must take turns. */
  keyedByName?: boolean;
  /** Its servers put a finished file in place of an earlier one of that name. */
  overwrites?: boolean;
  fields?(upload: Upload, chunk: Chunk): Fields;
  /** Those fields go in the URL too. */
  inQuery?: boolean;
  headers?(upload: Upload, chunk: Chunk): Record<string, string> | undefined;
  /** For a chunk that goes as bare bytes. */
  bare?(upload: Upload, chunk: Chunk): { url: string; method: string } | undefined;
  /** Runs before the first chunk. `again` says that the server may hold an earlier try. */
  open?(upload: Upload, send: Send, context: { again: boolean; fields: Fields }): Promise<void>;
  /** How many of the first chunks the server has. Nothing if it can't say. */
  ask?(upload: Upload, send: Send): Promise<{ held: number; body?: unknown } | undefined>;
  /** Finds a failure in a 2xx reply, beside those that any back end may report. */
  failureIn?(reply: Reply): boolean | string | undefined;
  /** Learns from a chunk's reply. Returns false if the server doesn't have all that was sent. */
  read?(upload: Upload, chunk: Chunk, reply: Reply): boolean | void;
  /** The file's response, whose `id` is the form's value. Default: the last reply's body. */
  response?(upload: Upload, body: unknown): unknown;
  deletion?(upload: Upload, response: unknown): ControlRequest;
}
