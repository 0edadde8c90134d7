import type { ReactiveController } from 'lit';
import { submitRootOf } from '../dom/tree.js';
import { notice } from '../ui/notice.js';
import type { Zone } from '../zone.js';
import type { FormField } from './form-field.js';

/**
 * A form that skips validation would go without the files that are still being prepared. This holds
 * such a submit back, and makes it once they are ready.
 */
export class SubmitGuard implements ReactiveController {
  readonly #zone: Zone;
  readonly #field: FormField;
  #listening?: AbortController;
  #held?: { submitter: HTMLElement | null; failedBefore: number };

  constructor(zone: Zone, field: FormField) {
    this.#zone = zone;
    this.#field = field;
    zone.addController(this);
    // Not on painting, which stops in a background tab.
    zone.uploader.subscribe(() => this.#held && setTimeout(() => this.#submitIfReady()));
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    submitRootOf(this.#zone).addEventListener(
      'submit',
      (event) => this.#onSubmit(event as SubmitEvent),
      options,
    );
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.cancel();
  }

  cancel(): void {
    if (!this.#held) return;
    this.#held = undefined;
    this.#zone.requestUpdate();
  }

  render(): unknown {
    const { text } = this.#zone;
    if (this.#held)
      return notice(
        'wait',
        text.say('preparing'),
        text.say('stillUploading'),
        text.say('cropCancel'),
        () => this.cancel(),
      );
  }

  #onSubmit(event: SubmitEvent): void {
    const zone = this.#zone;
    if (event.target !== zone.form || !zone.name || zone.inactive) return;
    this.#field.sync(true);
    if (zone.uploads || !this.#field.isPreparing) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.#held = { submitter: event.submitter, failedBefore: zone.uploader.totals.counts.error };
    zone.announce(zone.text.say('stillUploading'));
  }

  #submitIfReady(): void {
    const zone = this.#zone;
    const held = this.#held;
    if (!held || this.#field.isPreparing) return;
    this.cancel();
    // The user must see that a file has failed before the form goes without it.
    if (zone.uploader.totals.counts.error > held.failedBefore) zone.reportValidity();
    else if (held.submitter?.isConnected) held.submitter.click();
    else zone.form?.requestSubmit?.();
  }
}
