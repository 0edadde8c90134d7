import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { stop } from '../dom/events.js';

export type FormElement = HTMLElement & ReactiveControllerHost & { formResetCallback(): void };

/**
 * Makes a zone a form field in Safari before 16.4. An unseen input inside the zone finds the form
 * and carries the validity, and the form's `formdata` event takes the value.
 */
export class EmulatedInternals implements ReactiveController {
  readonly #zone: FormElement;
  readonly #input = document.createElement('input');
  #value = new FormData();
  #flags: ValidityStateFlags = {};
  #listening?: AbortController;

  constructor(zone: FormElement) {
    this.#zone = zone;
    zone.addController(this);
    const input = this.#input;
    input.tabIndex = -1;
    input.setAttribute('aria-hidden', 'true');
    // A browser shows its message only beside an input that is rendered.
    input.style.cssText = 'position:absolute;width:1px;height:1px;opacity:0;pointer-events:none';
    // A framework may replace the zone's children.
    new MutationObserver(() => this.hostUpdate()).observe(zone, { childList: true });
    input.oninput = stop;
    input.onchange = stop;
    input.oninvalid = (event) => zone.dispatchEvent(new Event(event.type, event));
  }

  get form(): HTMLFormElement | null {
    return this.#input.form;
  }

  get labels(): NodeList {
    const root = this.#zone.getRootNode() as ParentNode;
    const byId = root.querySelectorAll(`label[for="${CSS.escape(this.#zone.id)}"]`);
    // A label around the zone is the input's.
    return byId.length ? byId : this.#input.labels!;
  }

  get validity(): ValidityState {
    return { ...this.#flags, valid: this.#input.validity.valid } as ValidityState;
  }

  get validationMessage(): string {
    return this.#input.validationMessage;
  }

  get willValidate(): boolean {
    return this.#input.willValidate;
  }

  setFormValue(value: FormData, _state: string | null): void {
    this.#value = value;
  }

  setValidity(flags: ValidityStateFlags, message: string, _anchor?: HTMLElement): void {
    this.#flags = flags;
    this.#input.setCustomValidity(message);
  }

  checkValidity(): boolean {
    return this.#input.checkValidity();
  }

  reportValidity(): boolean {
    return this.#input.reportValidity();
  }

  hostConnected(): void {
    const zone = this.#zone;
    this.hostUpdate();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    const root = zone.getRootNode();
    root.addEventListener('formdata', (event) => this.#submit(event as FormDataEvent), options);
    root.addEventListener('click', (event) => this.#followLabel(event), options);
    const onReset = ({ target, defaultPrevented }: Event): unknown =>
      target === this.form && !defaultPrevented && zone.formResetCallback();
    root.addEventListener('reset', onReset, { ...options, capture: false });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdate(): void {
    const [zone, input] = [this.#zone, this.#input];
    if (input.parentNode !== zone) zone.append(input);
    const form = zone.getAttribute('form');
    if (form) input.setAttribute('form', form);
    else input.removeAttribute('form');
    input.disabled = zone.hasAttribute('disabled');
  }

  #submit({ target, formData }: FormDataEvent): void {
    this.hostUpdate();
    if (target !== this.form || this.#input.matches(':disabled')) return;
    for (const [name, value] of this.#value) formData.append(name, value);
  }

  #followLabel({ target }: Event): void {
    const label = (target as Element).closest?.('label');
    const forZone = label && !label.control && [...this.labels].includes(label);
    if (forZone || target === this.#input) this.#zone.click();
  }
}
