import type { ReactiveElement } from 'lit';
import type { FileInput, UploadFile } from 'upload-zone/core';
import type { StoredRows } from './form/stored-rows.js';
import type { Translator } from './text/translator.js';
import type { ZoneOptions } from './zone-options.js';

/** State that only painting needs. */
export interface View {
  /** The elements that show this zone, inside it or elsewhere. */
  readonly parts: Set<ReactiveElement>;
  /** Files are being dragged over the zone. */
  readonly dragging: boolean;
  /** The list shows only failed files. */
  readonly failedOnly: boolean;
  set(changes: Partial<Pick<View, 'dragging' | 'failedOnly'>>): void;
}

/** `<upload-zone>` as its controllers, its form field and its features see it. */
export interface Zone extends ZoneOptions {
  readonly text: Translator;
  readonly view: View;
  readonly rows: StoredRows;
  readonly form: HTMLFormElement | null;
  /** Disabled, by itself or by a fieldset. */
  readonly inactive: boolean;
  /** The files are uploaded, rather than submitted with the form. */
  readonly uploads: boolean;
  /** The features that are on. */
  readonly features: readonly Feature[];
  value: string[];
  readonly validationMessage: string;
  reportValidity(): boolean;
  addFiles(files: Iterable<FileInput>): Promise<UploadFile[]>;
  /** Tells screen readers. */
  announce(words: string): void;
  /** Runs what a button does, and shows the user why if that fails. */
  attempt(subject: string, action: () => Promise<unknown>): void;
}

/** What an attribute such as `crop` turns on. The zone calls whichever of these a feature has. */
export interface Feature {
  /** The attribute has gone or changed. */
  stop?(): void;
  /** The zone has been reset. */
  reset?(): void;
  /** Files are likely to come, so code that they need should be loaded. */
  preload?(): void;
  /** Opens a picker of its own in place of this one, and tells whether it did. */
  pick?(input: HTMLInputElement): boolean | undefined;
  /** Why the form can't be submitted yet. */
  problem?(): string | undefined;
  /** The Upload button was pressed. It shows why the files can't go yet, and tells whether it did. */
  preventStart?(): boolean;
  /** The names of its inputs. */
  readonly fieldNames?: string[];
  /** Values that the form submits beside a file. */
  valuesOf?(file: UploadFile): Record<string, string>;
  /** Fields that go with a file's upload. */
  uploadFieldsOf?(file: UploadFile): Record<string, string>;
  /** Whether it has a notice of its own about this unfinished upload. */
  hasNoticeFor?(upload: { path: string }): boolean | undefined;
  /** A button for the drop area. */
  renderSource?(): unknown;
  /** Notices for under the drop area. */
  renderNotices?(): unknown;
  /** A button for a file's row. */
  renderAction?(file: UploadFile): unknown;
  /** Inputs for a file's row. */
  renderFields?(file: UploadFile): unknown;
}
