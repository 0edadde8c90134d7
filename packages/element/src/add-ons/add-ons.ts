// What attributes turn on beside the queue.

import type { ReactiveController } from 'lit';
import { onDemand } from '../../../common/src/on-demand.js';
import { FileFields, type FieldsHost } from '../file-fields/file-fields.js';
import type { Links, LinksHost } from '../from-url/links.js';
import type { RestoreHost, Restorer } from '../restore/restorer.js';
import { renderSources, type SourcesHost } from './sources.js';

export type AddOnsHost = FieldsHost & LinksHost & RestoreHost & SourcesHost;

interface AddOn {
  reset(): void;
  stop(): void;
}

/** A script that has stalled must not stop the uploads. */
const RESTORE_WAIT_MS = 10_000;

const loadLinks = onDemand('from-url', () => import('../from-url/links.js'));
const loadRestorer = onDemand('restore', () => import('../restore/restorer.js'));

/** Frameworks pass an equal array on each render, and `false` as text. */
function settingOf(value: unknown): string | undefined {
  return value == null || String(value) === 'false' ? undefined : JSON.stringify(value);
}

/** Keeps an add-on whose code is loaded on demand in step with its setting. */
class Switch<Kind extends AddOn> {
  current?: Kind;
  #setting?: string;
  readonly #zone: AddOnsHost;
  readonly #load: () => Promise<(zone: AddOnsHost) => Kind>;

  constructor(zone: AddOnsHost, load: () => Promise<(zone: AddOnsHost) => Kind>) {
    this.#zone = zone;
    this.#load = load;
  }

  follow(value: unknown): void {
    const setting = settingOf(value);
    if (setting === this.#setting) return;
    this.#setting = setting;
    this.current?.stop();
    this.current = undefined;
    this.start().catch(() => {});
  }

  /** Starts it if it is wanted and isn't running, as after a load that failed. */
  async start(): Promise<void> {
    if (!this.#setting || this.current) return;
    const create = await this.#load();
    if (!this.#setting || this.current) return;
    this.current = create(this.#zone);
    this.#zone.requestUpdate();
  }
}

export class AddOns implements ReactiveController {
  fileFields?: FileFields;
  #fieldsSetting?: string;
  /** Settles once `restore` is at work, or has failed to load. */
  #restoring?: Promise<unknown>;
  readonly #zone: AddOnsHost;
  readonly #links: Switch<Links>;
  readonly #restorer: Switch<Restorer>;

  constructor(zone: AddOnsHost) {
    this.#zone = zone;
    this.#links = new Switch(zone, async () => (await loadLinks()).createLinks);
    this.#restorer = new Switch(zone, async () => (await loadRestorer()).createRestorer);
    zone.addController(this);
  }

  get restorer(): Restorer | undefined {
    return this.#restorer.current;
  }

  hostConnected(): void {
    this.follow();
  }

  hostUpdate(): void {
    this.follow();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one task.
    queueMicrotask(() => this.follow());
  }

  /** Tries again to load what failed to. */
  retry(): void {
    for (const addOn of [this.#links, this.#restorer]) addOn.start().catch(() => {});
  }

  /** A file that went before there was a record of it could be stored twice after a reload. */
  untilRestoring(): Promise<unknown> {
    this.follow();
    this.#restoring ??= new Promise((resolve) => {
      setTimeout(resolve, RESTORE_WAIT_MS);
      this.#restorer.start().then(resolve, resolve);
    });
    return this.#restoring;
  }

  /** The zone has been reset. */
  reset(): void {
    for (const addOn of [this.fileFields, this.#links.current, this.restorer]) addOn?.reset();
  }

  /** Why the form can't be submitted yet. */
  problem(): string | undefined {
    const { text } = this.#zone;
    if (this.#links.current?.busy || this.restorer?.busy) return text.say('stillUploading');
    return this.restorer?.awaitsLeave ? text.say('notStarted') : this.fileFields?.problem();
  }

  /** Notes for under the drop area. */
  render(): unknown {
    return [this.#links.current?.render(), this.restorer?.render()];
  }

  /** Buttons for the drop area. */
  sources(): unknown {
    const zone = this.#zone;
    if (!zone.camera && !zone.fromUrl) return;
    return renderSources(zone, async () => {
      await this.#links.start();
      await this.#links.current?.ask();
    });
  }

  follow(): void {
    const { fileFields, fromUrl, restore, isConnected } = this.#zone;
    const fieldsSetting = settingOf(fileFields || undefined);
    if (fieldsSetting !== this.#fieldsSetting) {
      this.#fieldsSetting = fieldsSetting;
      this.fileFields?.stop();
      this.fileFields = fieldsSetting ? new FileFields(this.#zone) : undefined;
    }
    this.#links.follow(isConnected && fromUrl);
    this.#restorer.follow(isConnected && restore);
  }
}

/** See `UploadZone.forgetFiles`. */
export async function forgetFiles(): Promise<void> {
  await (await loadRestorer()).forgetAll();
}
