import type { ReactiveController } from 'lit';
import type { ExistingFile, Fields } from 'upload-zone/core';
import { windowOf } from '../dom/tree.js';
import type { MessageName } from '../text/messages.js';
import type { Zone } from '../zone.js';
import { asExisting, type FormState } from './form-state.js';
import type { Internals } from './internals.js';

/** Up to this many files, the value follows each change. Above it, not during an upload. */
const FEW = 100;
const PAGE_EVENTS = ['pagehide', 'pageshow'];

/** In an edit form these would have the server take an upload for the form's own PATCH or PUT. */
const METHOD_OVERRIDE = /^(_method|_httpmethod|x-http-method-override)$/i;

/** Keeps a zone's form value and validity in step with its queue. */
export class FormField implements ReactiveController {
  readonly #zone: Zone;
  readonly #internals: Internals;
  #customMessage = '';
  #count = 0;
  #stale = true;
  /** A file for the form has yet to be transformed, so its value lacks that file. */
  #awaitsTurn = false;
  #hidden = false;
  #syncDue = false;
  readonly #isReading: () => boolean;
  #applied: unknown[] = [];

  constructor(zone: Zone, internals: Internals, isReading: () => boolean) {
    this.#zone = zone;
    this.#internals = internals;
    this.#isReading = isReading;
    zone.addController(this);
    const { uploader } = zone;
    const changed = (by: number): void => {
      this.#count += by;
      this.#stale = true;
      if (zone.rows.changing) return;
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
      if (!file) this.sync();
      else if (!uploader.busy) this.#syncPromptly();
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
    // Each zone's captions are there too, one for each of its files.
    const all = (this.#zone.getRootNode() as ParentNode).querySelectorAll<Zone>('upload-zone');
    const perFile = [this.#zone, ...all]
      .filter(({ form }) => form === this.#zone.form)
      .flatMap(({ features }) => features.flatMap(({ fieldNames }) => fieldNames ?? []));
    const names = [...new Set(data.keys())].filter(
      (name) => name !== this.#zone.name && !perFile.includes(name) && !METHOD_OVERRIDE.test(name),
    );
    return Object.fromEntries(
      names.map((name) => {
        const texts = data.getAll(name).filter((value) => typeof value === 'string');
        return [name, texts.length > 1 ? texts : texts[0]];
      }),
    );
  }

  /** Some files are being read, checked or transformed. */
  get isPreparing(): boolean {
    const { totals, checking } = this.#zone.uploader;
    return totals.counts.preparing + checking.count > 0 || this.#isReading() || this.#awaitsTurn;
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.#validate();
  }

  hostConnected(): void {
    for (const type of PAGE_EVENTS) windowOf(this.#zone).addEventListener(type, this);
  }

  hostDisconnected(): void {
    for (const type of PAGE_EVENTS) windowOf(this.#zone).removeEventListener(type, this);
  }

  /** For Back, Chromium keeps nothing of a field whose value has a file. So a page that goes has none. */
  handleEvent({ type }: Event): void {
    this.#hidden = type === 'pagehide';
    if (!this.#zone.uploads) this.sync(true);
  }

  hostUpdated(): void {
    this.sync();
  }

  sync(force = false): void {
    const zone = this.#zone;
    if (zone.rows.changing) return;
    if (!this.#stale && !force) return this.#validate();
    this.#stale = false;
    const { name, uploader, uploads, existing, features } = zone;
    const rows = zone.rows.read(!!name);
    this.#awaitsTurn =
      !uploads &&
      uploader.files.some((file) => file.status === 'queued' && !uploader.isPrepared(file));
    this.#validate();
    const takesFiles = !uploads && !this.#hidden;
    const data = new FormData();
    const files: ExistingFile[] = [];
    for (const file of name ? uploader.files : []) {
      const value = rows.get(file);
      if (value !== undefined) data.append(name!, value);
      else if (takesFiles && file.status === 'queued' && uploader.isPrepared(file))
        data.append(name!, file.blob, file.path);
      else continue;
      const fields = features.find(({ valuesOf }) => valuesOf)?.valuesOf!(file);
      // Even an empty value is submitted, so that the lists stay in step with the files.
      for (const [field, text] of Object.entries(fields ?? {})) data.append(field, text);
      if (value !== undefined) files.push(asExisting(file, value, zone.toLink, fields));
    }
    const given = JSON.stringify(existing ?? []);
    const { removed, moves } = zone.rows.edits;
    const state: FormState = { given, files, removed: [...removed], reordered: moves > 0 };
    // An untouched zone keeps nothing, so that it shows what the page gives next time.
    const touched = name && (removed.size || JSON.stringify(files) !== given);
    this.#internals.setFormValue(data, touched ? JSON.stringify(state) : null);
    zone.rows.announce(rows);
  }

  /** A long list is scanned for the first change in a run of them, and once more after the last. */
  #syncPromptly(): void {
    if (this.#syncDue || !this.#stale || this.#zone.rows.changing) return;
    this.#syncDue = true;
    this.sync();
    queueMicrotask(() => {
      this.#syncDue = false;
      this.sync();
    });
  }

  #problem(): MessageName | undefined {
    const { uploader, uploads, required } = this.#zone;
    const { queued, paused, error, cancelled } = uploader.totals.counts;
    if (uploader.busy || this.isPreparing) return 'stillUploading';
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
