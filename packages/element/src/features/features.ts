import type { ReactiveController } from 'lit';
import type { Feature, Zone } from '../zone.js';
import { camera } from './camera/feature.js';
import { crop } from './crop/feature.js';
import { csrf } from './csrf.js';
import { deleteOnRemove } from './delete-on-remove.js';
import { FileFields } from './file-fields/file-fields.js';
import { fromUrl } from './from-url/feature.js';
import { restore } from './restore/feature.js';

/** Each optional feature: the setting that turns it on, and how to start it. */
const FEATURES: [setting: (zone: Zone) => unknown, start: (zone: Zone) => Feature][] = [
  [(zone) => zone.camera, camera],
  [(zone) => zone.isConnected && zone.fromUrl, fromUrl],
  [(zone) => zone.restore, restore],
  [(zone) => zone.fileFields || undefined, (zone) => new FileFields(zone)],
  [(zone) => zone.crop, crop],
  [(zone) => zone.csrf, csrf],
  [(zone) => zone.deleteOnRemove, deleteOnRemove],
];

/** Starts and stops a zone's features as its settings change. */
export class Features implements ReactiveController {
  active: Feature[] = [];
  readonly #zone: Zone;
  readonly #states: { setting?: string; feature?: Feature }[] = FEATURES.map(() => ({}));

  constructor(zone: Zone) {
    this.#zone = zone;
    zone.addController(this);
  }

  hostConnected(): void {
    this.sync();
  }

  hostDisconnected(): void {
    // A move is a removal and an insertion in one task.
    queueMicrotask(() => this.sync());
  }

  sync(): void {
    FEATURES.forEach(([read, start], index) => {
      const state = this.#states[index]!;
      const value = read(this.#zone);
      // Frameworks pass an equal array on each render, and `false` as text.
      const setting =
        value == null || String(value) === 'false' ? undefined : JSON.stringify(value);
      if (setting === state.setting) return;
      state.setting = setting;
      state.feature?.stop?.();
      state.feature = setting ? start(this.#zone) : undefined;
      this.active = this.#states.flatMap(({ feature }) => feature ?? []);
      this.#zone.requestUpdate();
    });
  }
}
