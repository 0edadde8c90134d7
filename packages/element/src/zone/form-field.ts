import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Fields, UploadFile, Uploader } from 'upload-zone/core';
import { asRecord } from '../../../common/src/is-record.js';
import type { MessageName } from '../text/messages.js';
import type { Translator } from '../text/translator.js';

interface FieldHost extends ReactiveControllerHost, EventTarget {
  readonly uploader: Uploader;
  /** The files are uploaded, rather than submitted with the form. */
  readonly uploads: boolean;
  readonly name?: string;
  readonly required?: boolean;
  readonly toValue?: (file: UploadFile) => string;
  readonly shadowRoot: ShadowRoot | null;
}

/** Up to this many files, the value follows each change. Above it, each paint and each end. */
const FEW = 100;

function defaultValue({ response, name }: UploadFile): string {
  const { id, url, data } = asRecord(response);
  const found = [response, id, asRecord(data).id, url].find(
    (value) => typeof value === 'number' || (typeof value === 'string' && value !== ''),
  );
  return String(found ?? name);
}

/** Keeps a zone's form value and validity in step with its queue. */
export class FormField implements ReactiveController {
  readonly #zone: FieldHost;
  readonly #text: Translator;
  readonly #internals: ElementInternals;
  #customMessage = '';
  #count = 0;
  #stale = true;
  #applied: unknown[] = [];

  constructor(zone: FieldHost, text: Translator, internals: ElementInternals) {
    this.#zone = zone;
    this.#text = text;
    zone.addController(this);
    this.#internals = internals;
    const { uploader } = zone;
    const changed = (by: number): void => {
      this.#count += by;
      this.#stale = true;
      if (this.#count <= FEW) this.sync();
      else this.#validate();
    };
    uploader.on('add', () => changed(1));
    uploader.on('remove', () => changed(-1));
    uploader.on('change', ({ file }) => changed(file ? 0 : uploader.files.length - this.#count));
    uploader.on('complete', () => this.sync());
    // The button to point at may have been rendered since.
    zone.addEventListener('invalid', () => this.#validate());
  }

  /** The stored files' values, in queue order. */
  get values(): string[] {
    return this.#zone.uploader.files
      .filter((file) => file.status === 'done')
      .map((file) => this.#valueOf(file));
  }

  /** The form's other text fields. */
  get siblings(): Fields {
    const data = new FormData(this.#internals.form ?? undefined);
    const names = [...new Set(data.keys())].filter((name) => name !== this.#zone.name);
    return Object.fromEntries(
      names.map((name) => {
        const texts = data.getAll(name).filter((value) => typeof value === 'string');
        return [name, texts.length > 1 ? texts : texts[0]];
      }),
    );
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.#validate();
  }

  hostUpdated(): void {
    this.sync();
  }

  sync(force = false): void {
    const zone = this.#zone;
    this.#validate();
    if (!this.#stale && !force) return;
    this.#stale = false;
    const { name, uploader, uploads } = zone;
    const data = new FormData();
    for (const file of name ? uploader.files : []) {
      if (file.status === 'done') data.append(name!, this.#valueOf(file));
      else if (!uploads && file.status === 'queued') data.append(name!, file.blob, file.path);
    }
    this.#internals.setFormValue(data);
  }

  #valueOf(file: UploadFile): string {
    return file.existing ? file.existing.id : (this.#zone.toValue ?? defaultValue)(file);
  }

  #problem(): MessageName | undefined {
    const { uploader, uploads, required } = this.#zone;
    const { queued, preparing, paused, error, cancelled } = uploader.totals.counts;
    if (uploader.busy || preparing) return 'stillUploading';
    if (error) return 'hasFailed';
    if (paused || (uploads && queued)) return 'notStarted';
    if (required && this.#count === cancelled) return 'valueMissing';
  }

  #validate(): void {
    const zone = this.#zone;
    const problem = this.#problem();
    const message = this.#customMessage || (problem ? this.#text.say(problem) : '');
    const flag = problem === 'valueMissing' && !this.#customMessage ? problem : 'customError';
    // The browser points its message at this, and moves the focus there.
    const base = zone.shadowRoot?.querySelector<HTMLElement>('.base');
    const anchor =
      base?.querySelector('upload-drop-area')?.shadowRoot?.querySelector('button') ?? base;
    const key = [message, flag, anchor];
    if (key.every((value, index) => value === this.#applied[index])) return;
    this.#applied = key;
    this.#internals.setValidity({ [flag]: !!message }, message, anchor ?? undefined);
  }
}
