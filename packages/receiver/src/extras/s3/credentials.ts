import { ReceiverError } from '../../errors.js';

export interface S3Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  expiration?: Date;
}

export interface CredentialOptions extends Partial<Omit<S3Credentials, 'expiration'>> {
  /** In place of fixed keys, such as a provider of the AWS SDK. Asked each time, unless its result has an `expiration`. */
  credentials?(): S3Credentials | Promise<S3Credentials>;
}

/** Time for a URL that is signed now to be used. */
const MARGIN_MS = 5 * 60_000;

/** The keys to sign with, fixed or from the app's provider. */
export class Credentials {
  readonly #provide: () => S3Credentials | Promise<S3Credentials>;
  #kept?: S3Credentials;
  #asking?: Promise<S3Credentials>;

  constructor({ credentials, accessKeyId, secretAccessKey, sessionToken }: CredentialOptions) {
    if (credentials) this.#provide = credentials;
    else if (accessKeyId != null && secretAccessKey != null)
      this.#provide = () => ({ accessKeyId, secretAccessKey, sessionToken });
    else throw new TypeError('Give accessKeyId and secretAccessKey, or credentials.');
  }

  async get(): Promise<S3Credentials> {
    const kept = this.#kept;
    if (kept && Number(new Date(kept.expiration ?? 0)) - Date.now() > MARGIN_MS) return kept;
    this.#asking ??= this.#ask().finally(() => {
      this.#asking = undefined;
    });
    return this.#asking;
  }

  /** They may have been withdrawn before their time. */
  forget(): void {
    this.#kept = undefined;
  }

  async #ask(): Promise<S3Credentials> {
    try {
      const given = await this.#provide();
      if (!given?.accessKeyId || !given.secretAccessKey)
        throw new TypeError('credentials() must give accessKeyId and secretAccessKey.');
      this.#kept = given;
      return given;
    } catch (cause) {
      const message = 'The server could not get its credentials for the storage service.';
      throw new ReceiverError('store-unavailable', message, cause);
    }
  }
}
