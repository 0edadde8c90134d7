import { asRecord, warnOnce } from '@upload-zone/common';
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclaration,
  type ReactiveElement,
} from 'lit';
import {
  Uploader,
  UploadError,
  type FileInput,
  type UploadFile,
  type UploadResult,
} from 'upload-zone/core';
import { isOnDarkPage } from '../../dom/dark-page.js';
import { forwardEvents, stop } from '../../dom/events.js';
import { zones } from '../../dom/tree.js';
import { Features } from '../../features/features.js';
import { loadRestorer } from '../../features/restore/feature.js';
import { takeOverInput } from '../../form/child-input.js';
import { FormField } from '../../form/form-field.js';
import type { Internals } from '../../form/internals.js';
import { attachInternals } from '../../form/internals.js';
import { StoredRows } from '../../form/stored-rows.js';
import { SubmitGuard } from '../../form/submit-guard.js';
import { Translator } from '../../text/translator.js';
import { noticeStyles } from '../../ui/notice.js';
import { barStyles } from '../../ui/progress-bar.js';
import { theme } from '../../ui/theme.js';
import { ZoneOptions } from '../../zone-options.js';
import type { Feature } from '../../zone.js';
import { expectPictures } from '../thumbnail/preview.js';
import { Announcer } from './announcer.js';
import { DropAndPaste } from './drop-and-paste.js';
import { Lifecycle } from './lifecycle.js';
import { FORGOTTEN, Notices } from './notices.js';
import { OptionSync } from './option-sync.js';
import {
  acceptForPicker,
  pickFromInput,
  pickFromTransfer,
  reportProblems,
  withOwnNames,
  type Picked,
} from './picks.js';
import { Repainter } from './repainter.js';
import { WakeLock } from './wake-lock.js';
import { zoneStyles } from './zone.styles.js';

/** The second part is for browsers without `ElementInternals`. */
const DISABLED = ':disabled, fieldset[disabled] > :not(legend) *, fieldset[disabled] > *';

/**
 * A drop area, a queue and progress in one form field.
 *
 * @tag upload-zone
 * @slot - Shown under the drop area; with `bare`, in place of everything. A file input here stands in until the script has loaded.
 * @slot icon - Replaces the drop area's icon.
 * @slot label - Replaces the drop area's text.
 * @slot hint - Replaces the line about types and sizes.
 * @event {Event} input - `value` changed, other than by assigning it or `existing`.
 * @event {Event} change - Follows `input`.
 * @event {CustomEvent} upload-add - A file entered the queue: `{ file }`.
 * @event {CustomEvent} upload-reject - A file broke a rule: `{ file, error }`.
 * @event {CustomEvent} upload-progress - More of a file was sent: `{ file }`.
 * @event {CustomEvent} upload-chunk - The server has a chunk: `{ file, chunk }`.
 * @event {CustomEvent} upload-success - The server has a file: `{ file, response }`.
 * @event {CustomEvent} upload-error - A file failed: `{ file, error }`.
 * @event {CustomEvent} upload-before-remove - The user pressed a row's Remove button: `{ file }`. `preventDefault()` keeps the row.
 * @event {CustomEvent} upload-remove - A file left the queue, other than by assigning `value`: `{ file, reason }`. The reason is `user`, `replaced`, `cleared`, `reset` or `script`.
 * @event {CustomEvent} upload-complete - The queue has settled: `{ succeeded, failed }`.
 * @event {CustomEvent} upload-change - A file's status or place changed: `{ file }`.
 * @csspart base - Everything.
 * @csspart notice - A note about refused or unfinished files.
 * @csspart button - Any small button.
 * @cssprop --upload-accent - Links, bars and the main button.
 * @cssprop --upload-danger - Errors.
 * @cssprop --upload-success - Finished files.
 * @cssprop --upload-text - Text.
 * @cssprop --upload-muted - Lesser text and icons.
 * @cssprop --upload-surface - Backgrounds.
 * @cssprop --upload-border - Borders.
 * @cssprop --upload-radius - Corners. Default `12px`.
 * @cssprop --upload-font - A `font` shorthand. Default `0.9375rem/1.4 system-ui`.
 */
export class UploadZone extends ZoneOptions {
  static override styles: CSSResultGroup = [theme, zoneStyles, noticeStyles, barStyles];
  static formAssociated = true;

  readonly #internals: Internals = attachInternals(this);
  /** @internal */
  readonly text: Translator = new Translator(this);
  /** @internal */
  readonly view: Repainter = new Repainter(this);
  readonly #features: Features = new Features(this);
  readonly #notices: Notices = new Notices(this);
  /** @internal */
  readonly rows: StoredRows = new StoredRows(this);
  readonly #field: FormField = new FormField(
    this,
    this.#internals,
    () => this.#notices.reading.size > 0,
  );
  readonly #guard: SubmitGuard = new SubmitGuard(this, this.#field);
  readonly #drops: DropAndPaste = new DropAndPaste(
    this,
    (transfer, pasted) => void this.#onTransfer(transfer, pasted),
  );
  readonly #options: OptionSync = new OptionSync(this, this.#field);

  /** What the live region holds. A new node is a new announcement, even of the same words. */
  #announcement?: Text;

  constructor() {
    super();
    zones.add(this);
    new Lifecycle(this);
    new Announcer(this);
    new WakeLock(this);
    forwardEvents(this.uploader, this, () => this.rows.changing);
    for (const intent of ['pointerenter', 'focusin', 'dragenter'])
      this.addEventListener(intent, () => this.#expectFiles());
    // A click on the host itself comes from a <label>, or from `click()`.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.pick());
  }

  /** Deletes all that this browser has kept of the origin's uploads: `restore`'s queues, and resume records. Call it at sign-out. */
  static async forgetFiles(): Promise<void> {
    document.dispatchEvent(new Event(FORGOTTEN));
    await Promise.all([
      loadRestorer().then((restorer) => restorer.forgetAll()),
      Uploader.forgetUnfinished(),
    ]);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The stored files' values, in queue order. Assigning keeps the rows listed, in that order, and leaves running uploads alone. */
  get value(): string[] {
    return [...this.rows.read(true).values()];
  }

  set value(values: readonly (string | number)[] | string | null | undefined) {
    this.rows.assign([values || []].flat().map(String));
  }

  /** As for `<input>`. */
  get validity(): ValidityState {
    return this.#internals.validity;
  }

  /** As for `<input>`. */
  get validationMessage(): string {
    return this.#internals.validationMessage;
  }

  /** As for `<input>`. */
  get willValidate(): boolean {
    return this.#internals.willValidate;
  }

  /** As for `<input>`. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** @internal */
  get features(): readonly Feature[] {
    return this.#features.active;
  }

  /** @internal */
  get inactive(): boolean {
    return !!this.disabled || this.matches(DISABLED);
  }

  /** @internal */
  get uploads(): boolean {
    const { endpoint, protocol, sign } = this.uploader.options;
    return !!(endpoint || sign) || typeof protocol !== 'string';
  }

  /** Adds files as if they had been picked, and resolves with those accepted. */
  async addFiles(files: FileInput | Iterable<FileInput>): Promise<UploadFile[]> {
    this.#notices.clearRefused();
    // Code that failed to load gets another chance.
    void this.text.follow();
    this.#preloadFeatures();
    const added = await this.uploader.add(files);
    this.#field.sync();
    return added;
  }

  /** Uploads the waiting files, and resolves when the queue has settled. */
  start(): Promise<UploadResult> {
    return this.uploader.start();
  }

  /** Cancels all uploads and goes back to `existing`, as a form's reset does. */
  reset(): void {
    this.#guard.cancel();
    this.#notices.stopChecking();
    this.#notices.clearRefused();
    this.rows.reset();
    for (const feature of this.features) feature.reset?.();
  }

  /** Opens the file picker. Browsers allow that only during a click or key press. */
  pick({ directory = this.directory }: { directory?: boolean } = {}): void {
    const input = this.renderRoot?.querySelector('input');
    if (!input || this.inactive) return;
    this.#expectFiles();
    input.webkitdirectory = !!directory;
    if (!this.features.some((feature) => feature.pick?.(input))) input.click();
  }

  /** Focuses the drop area or pick button. */
  override focus(options?: FocusOptions): void {
    const picker = [...this.view.parts].find((part) => part.shadowRoot?.delegatesFocus);
    (picker ?? this.renderRoot?.querySelector<HTMLElement>('.base'))?.focus(options);
  }

  /** As for `<input>`. */
  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  /** As for `<input>`. */
  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  /** As for `<input>`. */
  setCustomValidity(message: string): void {
    this.#field.setCustomValidity(message);
  }

  /** @internal The zone's own listeners for drops already cover the parts inside it. */
  attachPart(part: ReactiveElement, { outside }: { outside: boolean }): void {
    this.view.parts.add(part);
    if (outside) this.#drops.listenOn(part);
  }

  /** @internal */
  detachPart(part: ReactiveElement): void {
    this.view.parts.delete(part);
    this.#drops.stopListeningOn(part);
  }

  /** @internal */
  attempt(subject: string, action: () => Promise<unknown>): void {
    this.#notices.failure = undefined;
    this.requestUpdate();
    action().catch(({ message }: Error) => {
      const error = new UploadError('failed', message, { details: { reason: message } });
      this.#notices.failure = { subject, error };
      this.announce(message);
    });
  }

  /** @internal */
  announce(words: string): void {
    this.#announcement = new Text(words);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if ('role' in this.#internals) this.#internals.role = 'group';
    else if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    this.#takeOverInput();
    // A page's first number format takes tens of milliseconds, better spent before the pick.
    (globalThis.requestIdleCallback ?? setTimeout)(() => this.text.size(1000));
    if (this.hasAttribute('headers') || this.hasAttribute('fields')) {
      warnOnce(
        'headers and fields are properties, not attributes. In React, use upload-zone/react.',
      );
    }
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    const allowed = this.form?.getAttribute('autocomplete') !== 'off';
    if (allowed && typeof state === 'string') this.rows.restoreState(JSON.parse(state));
  }

  /** @internal */
  formDisabledCallback(): void {
    // Later, because this is called while Lit reflects `disabled`, when it ignores requests.
    queueMicrotask(() => this.requestUpdate());
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (typeof name !== 'string' || this[name as keyof this] === old) return;
    if (name === 'existing') this.rows.followExisting();
    this.#features.sync();
    this.#options.apply(name);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.view.flush();
    const settled = await super.getUpdateComplete();
    await Promise.all(
      [...this.renderRoot.querySelectorAll('*'), ...this.view.parts].map(
        (part) => asRecord(part).updateComplete,
      ),
    );
    return settled;
  }

  protected override render(): unknown {
    const { accept, multiple } = this.uploader.options;
    return html`<div class="base ${isOnDarkPage(this) ? 'dark' : ''}" part="base" tabindex="-1">
      <input
        type="file"
        hidden
        accept=${accept ? acceptForPicker(accept) : nothing}
        capture=${this.capture ?? nothing}
        ?multiple=${multiple}
        ?webkitdirectory=${this.directory}
        ?disabled=${this.inactive}
        @click=${stop}
        @input=${stop}
        @change=${(event: Event) => this.#onPick(event.target as HTMLInputElement)}
      />
      ${
        this.bare
          ? nothing
          : html`<upload-drop-area exportparts="drop-area, dragging, icon, label, hint, button">
              ${['icon', 'label', 'hint'].map((name) => this.#passSlot(name))}
            </upload-drop-area>`
      }
      <slot @slotchange=${this.#takeOverInput}></slot>
      ${this.#guard.render()} ${this.#notices.render()}
      ${
        this.bare
          ? nothing
          : html`<upload-progress exportparts="summary, bar, bar-fill, button"></upload-progress>
              <upload-list
                exportparts="list, row, row-done, row-error, thumbnail, name, status, fields, field, bar, bar-fill, button"
              ></upload-list>`
      }
      <div class="announcer" role="status">${this.#announcement}</div>
    </div>`;
  }

  #expectFiles(): void {
    this.#preloadFeatures();
    expectPictures(this.uploader.options.accept);
  }

  #preloadFeatures(): void {
    for (const feature of this.features) feature.preload?.();
  }

  /** An empty slot goes nowhere, because it would hide the drop area's own content. */
  #passSlot(name: string): unknown {
    const filled = this.querySelector(`:scope > [slot=${name}]`);
    return html`<slot
      name=${name}
      slot=${filled ? name : 'none'}
      @slotchange=${() => this.requestUpdate()}
    ></slot>`;
  }

  #takeOverInput(): void {
    takeOverInput(this, (input) => this.#onPick(input));
  }

  #onPick(input: HTMLInputElement): void {
    const picked = pickFromInput(input, this.uploader.options.multiple);
    // Emptied, so that picking the same file again is a change too.
    input.value = '';
    if (!this.inactive) this.#take(picked);
  }

  async #onTransfer(transfer: DataTransfer, pasted: boolean): Promise<void> {
    const { reading } = this.#notices;
    const reads = pickFromTransfer(transfer, this.uploader.options.multiple, (name) => {
      reading.set(transfer, name);
      this.requestUpdate();
    });
    const hasFolder = reading.has(transfer);
    const picked = pasted ? withOwnNames(await reads) : await reads;
    // A reset, or dismissing the notice, gives the folder up.
    if (!hasFolder || reading.delete(transfer)) this.#take(picked);
  }

  #take(picked: Picked): void {
    void this.addFiles(picked.files);
    reportProblems(picked, this.uploader);
  }
}
