// What the client and the receiver say to each other. Types only: see docs/reference/resumable.md.

/** A file that the receiver has stored. */
export interface FileRecord {
  id: string;
  name: string;
  size: number;
  type: string;
  md5: string;
  url: string;
  /** Relative path, for a file that came from a folder. */
  path?: string;
}

/** From the first byte to the one after the last. */
export type ByteRange = [start: number, end: number];

export interface FileDescription {
  name: string;
  size: number;
  type: string;
  path?: string;
  fields?: Record<string, unknown>;
}

export interface UploadState {
  received: ByteRange[];
  /** The owner has a file of this size, so its digest may be all that is needed. */
  sameSize?: boolean;
  /** A chunk may come with its `crc32`, in place of its `md5`. */
  crc32?: boolean;
  /** Present once the upload is finished. */
  file?: FileRecord;
  /** It was finished from a file that the owner already had. */
  instant?: boolean;
}

export interface ErrorBody {
  error: { code: string; message: string };
}

export interface BatchReply {
  files: (FileRecord | ErrorBody)[];
}

export interface S3Part {
  number: number;
  etag: string;
}

export interface S3SignedRequest {
  url: string;
  headers: Record<string, string>;
}
