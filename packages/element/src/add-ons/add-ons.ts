// What attributes turn on beside the queue. Each one's code comes when its attribute is set.

import type { ReactiveController } from 'lit';
import type { Fields, UploadFile } from 'upload-zone/core';
import { onDemand } from '../../../common/src/on-demand.js';
import type { FileFields, FieldsHost } from '../file-fields/file-fields.js';
import type { Links, LinksHost } from '../from-url/links.js';
import type { Restorer, RestoreHost } from '../restore/restorer.js';
import type { StyledElement } from '../styled-element.js';
import { renderSources, sourceStyles, type SourcesHost } from './sources.js';

export type AddOnsHost = FieldsHost & LinksHost & RestoreHost & SourcesHost;

interface AddOn {
  reset(): void;
  stop(): void;
}

const loadFields = onDemand('file-fields', () => import('../file-fields/file-fields.js'));
const loadLinks = onDemand('from-url', () => import('../from-url/links.js'));
const loadRestorer = onDemand('restore', () => import('../restore/restorer.js'));

/** Keeps one add-on in step with its setting. */
class Switch<Kind extends AddOn> {
  current?: Kind;
  /** Settles when the latest setting has been applied. */
  ready?: Promise<void>;
  #setting?: string;
  readonly #zone: AddOnsHost;
  readonly #load: () => Promise<(zone: AddOnsHost) => Kind>;

  constructor(zone: AddOnsHost, load: () => Promise<(zone: AddOnsHost) => Kind>) {
    this.#zone = zone;
    this.#load = load;
  }

  /** Frameworks pass an equal array on each render, and `false` as text. */
  follow(value: unknown): void {
    const setting = value == null || String(value) === 'false' ? undefined : JSON.stringify(value);
    if (setting === this.#setting) return;
    this.#setting = setting;
    this.current?.stop();
    this.current = undefined;
    if (setting) this.start();
  }

  /** Also after a load that failed. */
  start(): void {
    this.ready = this.#load().then((create) => {
      if (!this.#setting || this.current) return;
      this.current = create(this.#zone);
      this.#zone.requestUpdate();
    });
    this.ready.catch(() => {});
  }
}

export class AddOns implements ReactiveController {
  readonly #zone: AddOnsHost;
  readonly #fields: Switch<FileFields>;
  readonly #links: Switch<Links>;
  readonly #restorer: Switch<Restorer>;

  constructor(zone: AddOnsHost) {
    this.#zone = zone;
    this.#fields = new Switch(zone, async () => (await loadFields()).createFileFields);
    this.#links = new Switch(zone, async () => (await loadLinks()).createLinks);
    this.#restorer = new Switch(zone, async () => (await loadRestorer()).createRestorer);
    zone.addController(this);
  }

  get fileFields(): FileFields | undefined {
    return this.#fields.current;
  }

  get restorer(): Restorer | undefined {
    return this.#restorer.current;
  }

  hostConnected(): void {
    this.#follow();
  }

  hostUpdate(): void {
    this.#follow();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one task.
    queueMicrotask(() => this.#follow());
  }

  /** What `file-fields` adds to an upload. Rather than go without, it rejects. */
  async fieldsOf(file: UploadFile): Promise<Fields | undefined> {
    this.#follow();
    if (!this.#fields.current) this.#fields.start();
    await this.#fields.ready;
    return this.fileFields?.forUpload(file);
  }

  /** Settles once `restore` is at work, or has failed to load. */
  async untilRestoring(): Promise<void> {
    this.#follow();
    await this.#restorer.ready?.catch(() => {});
  }

  /** The zone has been reset. */
  reset(): void {
    for (const { current } of [this.#fields, this.#links, this.#restorer]) current?.reset();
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
  sources(area: StyledElement): unknown {
    const zone = this.#zone;
    if (!zone.camera && !zone.fromUrl) return;
    area.addStyles(sourceStyles);
    return renderSources(zone, async () => {
      if (!this.#links.current) this.#links.start();
      await this.#links.ready;
      await this.#links.current?.ask();
    });
  }

  #follow(): void {
    const { fileFields, fromUrl, restore, isConnected } = this.#zone;
    this.#fields.follow(fileFields || undefined);
    this.#links.follow(isConnected && fromUrl);
    this.#restorer.follow(isConnected && restore);
  }
}

const all = new WeakMap<AddOnsHost, AddOns>();

export function addOnsOf(zone: AddOnsHost): AddOns {
  if (!all.has(zone)) all.set(zone, new AddOns(zone));
  return all.get(zone)!;
}

/** See `UploadZone.forgetFiles`. */
export async function forgetFiles(): Promise<void> {
  await (await loadRestorer()).forgetAll();
}
