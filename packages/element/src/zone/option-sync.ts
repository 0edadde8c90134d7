import type { UploaderOptions } from 'upload-zone/core';
import type { UploadZone } from './upload-zone.js';
import { MIRRORED } from './zone-options.js';

/** Applies each property at once, and leaves alone the options that the app set on the uploader. */
export class OptionSync {
  readonly #zone: UploadZone;
  #existing = '[]';
  #manual = true;
  #removeCrop?: () => void;

  constructor(zone: UploadZone) {
    this.#zone = zone;
    const { uploader } = zone;
    uploader.on('add', ({ file }) => uploader.prepare(file));
    uploader.on('change', ({ file }) => file || this.#followManual());
  }

  apply(property: string): void {
    const zone = this.#zone;
    if (property === 'existing') this.showExisting();
    else if (property === 'crop') this.#followCrop();
    else if (property === 'manual') this.#followManual();
    else if (property === 'name' || property === 'toValue' || property === 'required') {
      // Forms read the attribute, and Lit would reflect it only later.
      if (property === 'name' && zone.name && zone.name !== zone.getAttribute('name'))
        zone.setAttribute('name', zone.name);
      zone.field.sync(true);
    } else {
      const options = this.#optionsFrom(property);
      if (options) zone.uploader.setOptions(options);
    }
  }

  /** Frameworks pass an equal array on each render, which must not bring removed files back. */
  showExisting(again = false): void {
    const { uploader, existing } = this.#zone;
    const text = JSON.stringify(existing ?? []);
    if (text === this.#existing && !again) return;
    this.#existing = text;
    for (const file of uploader.files) if (file.existing) uploader.remove(file);
    uploader.addExisting(existing ?? []);
  }

  #optionsFrom(property: string): UploaderOptions | undefined {
    const zone = this.#zone;
    if (property in MIRRORED) {
      const value = zone[property as keyof UploadZone];
      return { [property]: value === '' ? undefined : value };
    }
    if (/^(multiple|directory)$/.test(property))
      return { multiple: !!(zone.multiple || zone.directory) };
    if (/^(resize|keepMetadata)/.test(property)) {
      const { resize: size, resizeQuality: quality, resizeType: type, keepMetadata } = zone;
      return {
        resize:
          size || quality || type
            ? { size, quality, type: type || undefined, keepMetadata }
            : undefined,
      };
    }
    if (/(Width|Height)$/.test(property)) {
      const { minWidth, minHeight, maxWidth, maxHeight } = zone;
      const any = minWidth || minHeight || maxWidth || maxHeight;
      return { imageRules: any ? { minWidth, minHeight, maxWidth, maxHeight } : undefined };
    }
    if (/^(fields|includeForm)$/.test(property)) {
      const { fields, includeForm } = zone;
      if (!includeForm) return { fields };
      return {
        fields: async (file) => ({
          ...zone.field.siblings,
          ...(typeof fields === 'function' ? await fields(file) : fields),
        }),
      };
    }
  }

  /** With nowhere to upload to, the files wait for the form. */
  #followManual(): void {
    const { uploader, manual, uploads } = this.#zone;
    const wanted = !!manual || !uploads;
    if (wanted === this.#manual) return;
    uploader.setOptions({ manual: (this.#manual = wanted) });
    // Deferred, because `manual` may be the next attribute to be set.
    queueMicrotask(() => {
      if (!uploader.options.manual && !this.#zone.manual && uploader.totals.counts.queued)
        void uploader.start();
    });
  }

  #followCrop(): void {
    const zone = this.#zone;
    this.#removeCrop?.();
    if (zone.crop == null) return;
    this.#removeCrop = zone.uploader.hook('transform', async (context) =>
      (await import('../crop/crop.js')).cropPicture(zone, context),
    );
  }
}
