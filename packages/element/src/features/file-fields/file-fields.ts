import { hasOwn } from '@upload-zone/common';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { UploadFile } from 'upload-zone/core';
import { stop } from '../../dom/events.js';
import { parseFields, type FileField } from '../../file-field.js';
import type { Feature, Zone } from '../../zone.js';

/** The inputs in each row: their values, and what the upload and the form get of them. */
export class FileFields implements Feature {
  readonly list: FileField[];
  readonly #zone: Zone;
  /** Every request of one upload says the same. */
  readonly #sent = new WeakMap<UploadFile, Record<string, string>>();
  readonly #unsubscribe: () => void;
  /** Empty inputs are marked only once they have held something up. */
  #reported = false;

  constructor(zone: Zone) {
    this.#zone = zone;
    this.list = parseFields(zone.fileFields);
    this.#unsubscribe = zone.uploader.on('change', ({ file }) => {
      if (file?.status === 'error' || file?.status === 'cancelled') this.#sent.delete(file);
    });
    zone.addEventListener('invalid', this);
    queueMicrotask(() => this.#changed());
  }

  get fieldNames(): string[] {
    return this.list.map(({ name }) => name);
  }

  stop(): void {
    this.#unsubscribe();
    this.#zone.removeEventListener('invalid', this);
    queueMicrotask(() => this.#changed());
  }

  reset(): void {
    this.#reported = false;
    for (const { meta } of this.#zone.uploader.files)
      for (const { name } of this.list) delete meta[name];
    this.#changed();
  }

  handleEvent(): void {
    this.#reported = true;
    this.#zone.requestUpdate();
  }

  valuesOf(file: UploadFile): Record<string, string> {
    return Object.fromEntries(this.list.map((field) => [field.name, valueOf(file, field)]));
  }

  uploadFieldsOf(file: UploadFile): Record<string, string> {
    // PHP's brackets are for the form's list. An upload has one value.
    const entries = Object.entries(this.valuesOf(file)).map(([name, value]) => [
      name.replace(/\[]$/, ''),
      value,
    ]);
    if (!this.#sent.has(file)) this.#sent.set(file, Object.fromEntries(entries));
    return this.#sent.get(file)!;
  }

  problem(): string | undefined {
    const required = this.list.filter((field) => field.required);
    for (const file of required.length ? this.#zone.uploader.files : []) {
      const field = file.status !== 'cancelled' && required.find((one) => isMissing(file, one));
      if (field)
        return this.#zone.text.say('fieldMissing', {
          label: field.label ?? field.name,
          name: file.name,
        });
    }
  }

  preventStart(): boolean {
    const problem = this.problem();
    if (!problem) return false;
    this.handleEvent();
    this.#zone.announce(problem);
    void this.#focusMissing();
    return true;
  }

  renderFields(file: UploadFile): unknown {
    if (!this.list.length) return nothing;
    return html`<div
      class="fields"
      part="fields"
      role="group"
      aria-label=${file.name}
      @input=${stop}
      @change=${stop}
    >
      ${this.list.map(
        (field) =>
          html`<label
            ><span
              >${field.label ?? field.name}${field.required ? html`<i aria-hidden="true"> *</i>` : nothing}</span
            >${this.#input(file, field)}</label
          >`,
      )}
    </div>`;
  }

  async #focusMissing(): Promise<void> {
    await this.#zone.updateComplete;
    for (const { shadowRoot } of this.#zone.view.parts)
      shadowRoot?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }

  #input(file: UploadFile, field: FileField): unknown {
    const value = valueOf(file, field);
    const { inactive } = this.#zone;
    const invalid = this.#reported && isMissing(file, field);
    const onInput = ({ target }: Event): void => {
      file.meta[field.name] = (target as HTMLInputElement).value;
      this.#zone.rows.edits.fromHistory = false;
      this.#changed();
    };
    if (!field.options) {
      return html`<input
        part="field"
        dir="auto"
        autocomplete="off"
        maxlength=${field.maxLength ?? nothing}
        aria-required=${!!field.required}
        aria-invalid=${invalid}
        ?disabled=${inactive}
        .value=${live(value)}
        @input=${onInput}
      />`;
    }
    const options = field.options.map((option) =>
      typeof option === 'object' ? option : { value: option, label: option },
    );
    // Nothing chosen, or a stored value that is no longer on offer.
    const shown = options.some((option) => String(option.value) === value) ? [] : [value];
    const blank = field.required || !value || field.value ? [] : [''];
    return html`<select
      part="field"
      aria-required=${!!field.required}
      aria-invalid=${invalid}
      ?disabled=${inactive}
      @input=${onInput}
    >
      ${[...[...blank, ...shown].map((text) => ({ value: text, label: text })), ...options].map(
        (option) =>
          html`<option value=${option.value} .selected=${live(String(option.value) === value)}>
            ${option.label}
          </option>`,
      )}
    </select>`;
  }

  #changed(): void {
    this.#zone.uploader.notify();
  }
}

function valueOf({ meta, existing }: UploadFile, { name, value }: FileField): string {
  const own = hasOwn(meta, name) ? meta[name] : existing?.fields?.[name];
  return String(own ?? value ?? '');
}

function isMissing(file: UploadFile, field: FileField): boolean {
  return !!field.required && !valueOf(file, field).trim();
}
