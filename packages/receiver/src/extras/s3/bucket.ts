import { AwsV4Signer } from 'aws4fetch';
import { bucketError, unreachable } from './bucket-errors.js';
import { Credentials, type CredentialOptions } from './credentials.js';

export interface BucketOptions extends CredentialOptions {
  /** The bucket's URL, in either style: `https://name.s3.eu-west-1.amazonaws.com` or `https://host/name`. */
  bucketUrl: string;
  /** Default `us-east-1`. */
  region?: string;
}

type Query = Record<string, string | number>;

interface Request {
  method: string;
  key: string;
  query?: Query;
  headers?: Record<string, string>;
  body?: string;
}

/** Signed requests to one bucket. None is retried: the uploader does that, with its own policy. */
export class Bucket {
  readonly #credentials: Credentials;
  readonly #url: string;
  readonly #region: string;

  constructor(options: BucketOptions) {
    this.#credentials = new Credentials(options);
    this.#url = new URL(options.bucketUrl).href.replace(/\/$/, '');
    this.#region = options.region ?? 'us-east-1';
  }

  /** A URL that allows this one request, with exactly these headers. */
  async presign(request: Request): Promise<string> {
    return (await this.#sign(request, true)).url.href;
  }

  /** Resolves with the reply's XML. */
  async call(permission: string, request: Request): Promise<string> {
    const response = await this.#fetch(request);
    const xml = await response.text().catch(unreachable);
    // Completing an upload can fail after S3 has answered 200.
    if (response.ok && !xml.includes('<Error>')) return xml;
    throw bucketError(response.status, xml, permission);
  }

  /** The object's headers, or nothing if there is no such object. */
  async head(key: string): Promise<Headers | undefined> {
    const { ok, status, headers } = await this.#fetch({ method: 'HEAD', key });
    if (ok || status === 404) return ok ? headers : undefined;
    // With no body to say so, this is how a HEAD tells of an expired token.
    const xml = status === 400 ? '<Code>ExpiredToken</Code>' : '';
    throw bucketError(status, xml, 's3:GetObject, and s3:ListBucket to see that a file is missing');
  }

  async #fetch(request: Request): Promise<Response> {
    const { url, headers } = await this.#sign(request, false);
    // Or R2 leaves out the length of text. Unsigned, since a CDN may rewrite it.
    headers.set('accept-encoding', 'identity');
    const { method, body } = request;
    const response = await fetch(url, { method, headers, body }).catch(unreachable);
    if (response.status === 400 || response.status === 403) this.#credentials.forget();
    return response;
  }

  async #sign({ key, query, ...rest }: Request, inUrl: boolean): ReturnType<AwsV4Signer['sign']> {
    const { accessKeyId, secretAccessKey, sessionToken } = await this.#credentials.get();
    const search = new URLSearchParams(query as Record<string, string>);
    return new AwsV4Signer({
      ...rest,
      url: `${this.#url}/${key.split('/').map(encodeURIComponent).join('/')}?${search}`,
      accessKeyId,
      secretAccessKey,
      sessionToken,
      region: this.#region,
      service: 's3',
      signQuery: inUrl,
      allHeaders: inUrl,
    }).sign();
  }
}
