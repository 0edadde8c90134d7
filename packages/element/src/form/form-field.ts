import type { ReactiveController } from 'lit';
import type { ExistingFile, Fields } from 'upload-zone/core';
import type { MessageName } from '../text/messages.js';
import type { Zone } from '../zone.js';
import { asExisting, type FormState } from './form-state.js';
import type { Internals } from './internals.js';
import type { StoredRows } from './stored-rows.js';

/** Up to this many files, the value follows each change. Above it, not during an upload. */
const FEW = 100;

/** In an edit form these would have the server take an upload for the form's own PATCH or PUT. */
const METHOD_OVERRIDE = /^(_method|_httpmethod|x-http-method-override)$/i;

/** Keeps a zone's form value and validity in step with its queue. */
export class FormField implements ReactiveController {
  readonly #zone: Zone;
  readonly #internals: Internals;
  readonly #rows: StoredRows;
  #customMessage = '';
  #count = 0;
  #stale = true;
  #syncDue = false;
  readonly #isReading: () => boolean;
  #applied: unknown[] = [];

  constructor(zone: Zone, internals: Internals, rows: StoredRows, isReading: () => boolean) {
    this.#zone = zone;
    this.#internals = internals;
    this.#rows = rows;
    this.#isReading = isReading;
    zone.addController(this);
    const { uploader } = zone;
    const changed = (by: number): void => {
      this.#count += by;
      this.#stale = true;
      if (this.#count <= FEW) this.sync();
      // While files wait to be checked, the form is invalid whatever else changes.
      else if (!uploader.checking.count) this.#validate();
    };
    uploader.on('add', () => changed(1));
    uploader.on('remove', () => {
      changed(-1);
      this.#syncPromptly();
    });
    uploader.on('change', ({ file }) => {
      changed(file ? 0 : uploader.files.length - this.#count);
      if (!uploader.busy) this.#syncPromptly();
    });
    uploader.on('complete', () => this.sync());
    uploader.on('checking', () => this.#validate());
    uploader.on('reject', () => this.#validate());
    // The button to point at may have been rendered since.
    zone.addEventListener('invalid', () => this.#validate());
  }

  /** The form's other text fields. */
  get siblings(): Fields {
    const data = new FormData(this.#internals.form ?? undefined);
    const names = [...new Set(data.keys())].filter(
      (name) => name !== this.#zone.name && !METHOD_OVERRIDE.test(name),
    );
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
    const { name, uploader, uploads, existing, features } = zone;
    const rows = this.#rows.read(!!name);
    const data = new FormData();
    const files: ExistingFile[] = [];
    for (const file of name ? uploader.files : []) {
      const value = rows.get(file);
      if (value !== undefined) data.append(name!, value);
      else if (!uploads && file.status === 'queued') data.append(name!, file.blob, file.path);
      else continue;
      const fields = features.find(({ valuesOf }) => valuesOf)?.valuesOf!(file);
      // Even an empty value is submitted, so that the lists stay in step with the files.
      for (const [field, text] of Object.entries(fields ?? {})) data.append(field, text);
      if (value !== undefined) files.push(asExisting(file, value, fields));
    }
    const given = JSON.stringify(existing ?? []);
    // An untouched zone keeps nothing, so that it shows what the page gives next time.
    const touched = name && JSON.stringify(files) !== given;
    this.#internals.setFormValue(
      data,
      touched ? JSON.stringify({ given, files } satisfies FormState) : null,
    );
    this.#rows.tell(rows);
  }

  /** A long list is scanned for the first change in a run of them, and once more after the last. */
  #syncPromptly(): void {
    if (this.#syncDue || !this.#stale) return;
    this.#syncDue = true;
    this.sync();
    queueMicrotask(() => {
      this.#syncDue = false;
      this.sync();
    });
  }

  #problem(): MessageName | undefined {
    const { uploader, uploads, required } = this.#zone;
    const { queued, preparing, paused, error, cancelled } = uploader.totals.counts;
    if (uploader.busy || preparing || uploader.checking.count || this.#isReading())
      return 'stillUploading';
    if (error) return 'hasFailed';
    if (paused || (uploads && queued)) return 'notStarted';
    if (required && this.#count === cancelled) return 'valueMissing';
  }

  #validate(): void {
    const zone = this.#zone;
    const problem = this.#problem();
    const message =
      this.#customMessage ||
      (problem
        ? zone.text.say(problem)
        : zone.features.map((feature) => feature.problem?.()).find(Boolean)) ||
      '';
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
