import { AwsClient } from 'aws4fetch';
import { ReceiverError } from '../errors.js';

export interface BucketOptions {
  /** The bucket's URL, in either style: `https://name.s3.eu-west-1.amazonaws.com` or `https://host/name`. */
  bucketUrl: string;
  /** Default `us-east-1`. */
  region?: string;
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

type Query = Record<string, string | number>;

const ENTITIES: Record<string, string> = {
  quot: '"',
  '#34': '"',
  amp: '&',
  lt: '<',
  gt: '>',
  apos: "'",
};

/** S3's replies are flat and machine-written, so a pattern reads them as well as a parser would. */
export function elements(xml: string, tag: string): string[] {
  return Array.from(xml.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs')), (match) => match[1]!);
}

export function textOf(xml: string, tag: string): string | undefined {
  return elements(xml, tag)[0]?.replace(
    /&(#?\w+);/g,
    (entity, name: string) => ENTITIES[name] ?? entity,
  );
}

/** Signed requests to one bucket. */
export class Bucket {
  readonly #client: AwsClient;
  readonly #url: string;

  constructor({
    bucketUrl,
    region = 'us-east-1',
    accessKeyId,
    secretAccessKey,
    sessionToken,
  }: BucketOptions) {
    // The uploader retries, with its own policy.
    this.#client = new AwsClient({
      accessKeyId,
      secretAccessKey,
      sessionToken,
      region,
      service: 's3',
      retries: 0,
    });
    this.#url = new URL(bucketUrl).href.replace(/\/$/, '');
  }

  /** A URL that allows this one request, with exactly these headers. */
  async presign(
    method: string,
    key: string,
    query: Query,
    headers?: Record<string, string>,
  ): Promise<string> {
    const aws = { signQuery: true, allHeaders: true };
    return (await this.#client.sign(this.#urlOf(key, query), { method, headers, aws })).url;
  }

  /** Resolves with the reply's XML. */
  async call(method: string, key: string, query: Query, init?: RequestInit): Promise<string> {
    const response = await this.#fetch(key, query, { ...init, method });
    const xml = await response.text().catch(unavailable);
    // Completing an upload can fail after S3 has answered 200.
    if (response.ok && !xml.includes('<Error>')) return xml;
    const code = textOf(xml, 'Code') ?? response.status;
    // Ceph says NoSuchKey.
    if (code === 'NoSuchUpload' || code === 'NoSuchKey')
      throw new ReceiverError('no-such-upload', 'The upload is unknown, or has expired.');
    const permanent = response.status >= 400 && response.status < 500;
    throw new ReceiverError(
      permanent ? 'refused' : 'store-unavailable',
      `The storage service answered ${code}.`,
      xml,
    );
  }

  /** Resolves with nothing if there is no such object. */
  async sizeOf(key: string): Promise<number | undefined> {
    const response = await this.#fetch(key, {}, { method: 'HEAD' });
    if (response.status >= 500) unavailable(response.status);
    return response.ok ? Number(response.headers.get('content-length')) : undefined;
  }

  #fetch(key: string, query: Query, init: RequestInit): Promise<Response> {
    return this.#client.fetch(this.#urlOf(key, query), init).catch(unavailable);
  }

  #urlOf(key: string, query: Query): string {
    const search = new URLSearchParams(query as Record<string, string>);
    return `${this.#url}/${key.split('/').map(encodeURIComponent).join('/')}?${search}`;
  }
}

function unavailable(cause: unknown): never {
  throw new ReceiverError('store-unavailable', 'The storage service could not be reached.', cause);
}
