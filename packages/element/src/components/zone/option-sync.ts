import { warnOnce } from '@upload-zone/common';
import type { UploaderOptions } from 'upload-zone/core';
import type { FormField } from '../../form/form-field.js';
import { isMirrored, type ZoneOptions } from '../../zone-options.js';
import type { Zone } from '../../zone.js';

const NO_HEADERS =
  'The server answered 401, and the zone has no headers. If it needs a token, set that property. In Nuxt, write :headers.prop.';

/** Applies each property at once, and leaves alone the options that the app set on the uploader. */
export class OptionSync {
  readonly #zone: Zone;
  readonly #field: FormField;
  #manual = true;

  constructor(zone: Zone, field: FormField) {
    this.#zone = zone;
    this.#field = field;
    const { uploader } = zone;
    uploader.on('add', ({ file }) => uploader.prepare(file));
    uploader.on('error', ({ error }) => {
      if (error.status === 401 && !uploader.options.headers) warnOnce(NO_HEADERS);
    });
    uploader.on('change', ({ file }) => {
      if (file || zone.rows.changing) return;
      this.#followManual();
      // A change of `resize` leaves files to be prepared anew.
      uploader.prepare();
    });
  }

  apply(property: string): void {
    const zone = this.#zone;
    const { uploader } = zone;
    if (isMirrored(property)) {
      const value = zone[property];
      return uploader.setOptions({ [property]: value === '' ? undefined : value });
    }
    switch (property as keyof ZoneOptions) {
      case 'manual':
        return this.#followManual();
      case 'name':
        // Forms read the attribute, and Lit would reflect it only later.
        if (zone.name && zone.name !== zone.getAttribute('name'))
          zone.setAttribute('name', zone.name);
        return this.#field.sync(true);
      case 'toValue':
      case 'required':
        return this.#field.sync(true);
      case 'multiple':
      case 'directory':
        return uploader.setOptions({ multiple: !!(zone.multiple || zone.directory) });
      case 'resize':
      case 'resizeQuality':
      case 'resizeType':
      case 'keepMetadata':
      case 'stripMetadata':
        return uploader.setOptions({ resize: resizeOf(zone) });
      case 'minWidth':
      case 'minHeight':
      case 'maxWidth':
      case 'maxHeight':
        return uploader.setOptions({ imageRules: imageRulesOf(zone) });
      case 'fileFields':
      case 'fields':
      case 'includeForm':
        return uploader.setOptions({ fields: this.#fields() });
    }
  }

  #fields(): UploaderOptions['fields'] {
    const { fields, includeForm, fileFields } = this.#zone;
    if (!includeForm && !fileFields) return fields;
    return async (file) => ({
      ...(includeForm && this.#field.siblings),
      ...(typeof fields === 'function' ? await fields(file) : fields),
      ...this.#zone.features.find(({ uploadFieldsOf }) => uploadFieldsOf)?.uploadFieldsOf!(file),
    });
  }

  /** With nowhere to upload to, the files wait for the form. */
  #followManual(): void {
    const { uploader, manual, uploads } = this.#zone;
    const wanted = !!manual || !uploads;
    if (wanted === this.#manual) return;
    this.#manual = wanted;
    uploader.setOptions({ manual: wanted });
    // Deferred, because `manual` may be the next attribute to be set.
    queueMicrotask(() => {
      if (!uploader.options.manual && !this.#zone.manual && uploader.totals.counts.queued)
        void uploader.start();
    });
  }
}

function resizeOf(zone: ZoneOptions): UploaderOptions['resize'] {
  const { resize: size, resizeQuality: quality, resizeType, keepMetadata, stripMetadata } = zone;
  if (size || quality || resizeType || stripMetadata)
    return { size, quality, type: resizeType || undefined, keepMetadata, stripMetadata };
}

function imageRulesOf(zone: ZoneOptions): UploaderOptions['imageRules'] {
  const { minWidth, minHeight, maxWidth, maxHeight } = zone;
  if (minWidth || minHeight || maxWidth || maxHeight)
    return { minWidth, minHeight, maxWidth, maxHeight };
}
