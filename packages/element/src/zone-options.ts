import type { PropertyDeclaration, PropertyDeclarations } from 'lit';
import {
  Uploader,
  type ExistingFile,
  type Protocol,
  type Size,
  type Transport,
  type UploaderOptions,
  type UploadFile,
} from 'upload-zone/core';
import type { FileField } from './file-field.js';
import type { Messages } from './text/messages.js';
import { flag, json, number, scriptOnly, withDashes } from './ui/property-kinds.js';
import { StyledElement } from './ui/styled-element.js';

/** Properties that are the uploader's options of the same name. */
const MIRRORED = {
  endpoint: {},
  protocol: {},
  method: {},
  fieldName: {},
  chunkSize: {},
  parallelChunks: flag,
  concurrency: number,
  batchSize: number,
  withCredentials: flag,
  accept: {},
  maxFiles: number,
  minFileSize: {},
  maxFileSize: {},
  maxTotalSize: {},
  headers: scriptOnly,
  sign: scriptOnly,
} satisfies Partial<Record<keyof UploaderOptions, PropertyDeclaration>>;

export function isMirrored(property: string): property is keyof typeof MIRRORED {
  return property in MIRRORED;
}

/** All that can be set on an `<upload-zone>`. */
export class ZoneOptions extends StyledElement {
  static override properties: PropertyDeclarations = withDashes({
    ...MIRRORED,
    manual: flag,
    multiple: flag,
    directory: flag,
    capture: {},
    resize: number,
    resizeQuality: number,
    resizeType: {},
    keepMetadata: flag,
    minWidth: number,
    minHeight: number,
    maxWidth: number,
    maxHeight: number,
    crop: {},
    stripMetadata: flag,
    camera: flag,
    fromUrl: flag,
    restore: {},
    fileFields: {},
    name: { reflect: true },
    required: flag,
    disabled: { ...flag, reflect: true },
    includeForm: flag,
    existing: json,
    csrf: flag,
    deleteOnRemove: flag,
    value: { ...scriptOnly, noAccessor: true },
    layout: {},
    sortable: flag,
    bare: flag,
    pageWide: flag,
    noDropGuard: flag,
    fields: scriptOnly,
    messages: scriptOnly,
    toValue: scriptOnly,
    toLink: scriptOnly,
    renderRow: scriptOnly,
  });

  /** The queue behind the element: its events, hooks and further options. */
  readonly uploader: Uploader = new Uploader({ multiple: false });

  /** Where to upload. Without it, the files go with the form's own submit. */
  declare endpoint?: string;
  /** `multipart` (default), `resumable`, `tus`, `s3`, `presigned`, or the uploader that the server was written for: `dropzone`, `plupload`, `blueimp`, `filepond`, `fine-uploader`, `resumable-js`, `flow-js`, `simple-uploader` or `active-storage`. The property also takes a `Transport`. */
  declare protocol?: Protocol | Transport;
  /** `POST` (default) or `PUT`, for `multipart`. */
  declare method?: 'POST' | 'PUT';
  /** The name of the file part. Default `file`, or that of the uploader that `protocol` names. */
  declare fieldName?: string;
  /** Sends files in chunks of this size. Without it, `multipart` and most other uploaders' formats send files whole. */
  declare chunkSize?: Size;
  /** Lets one file's chunks travel together. Unset, they do so only where the server is known to cope. */
  declare parallelChunks?: boolean;
  /** Requests at once, over all files. Unset, it is 3, and more for small files while that is faster. */
  declare concurrency?: number;
  /** Small files per request. Default 1, and 50 for `resumable`. */
  declare batchSize?: number;
  /** Sends cookies to another origin. */
  declare withCredentials?: boolean;
  /** Sends the page's CSRF token, to its own origin only, and asks for JSON. */
  declare csrf?: boolean;
  /** When the user removes or replaces a file that this zone uploaded, deletes it on the server. */
  declare deleteOnRemove?: boolean;
  /** Waits for `start()` or the Upload button. */
  declare manual?: boolean;
  /** Takes many files. Without it, a new file replaces the old. */
  declare multiple?: boolean;
  /** The picker chooses a folder. Implies `multiple`. */
  declare directory?: boolean;
  /** Types and extensions, as for `<input accept>`. */
  declare accept?: string;
  /** Opens a phone's camera: `user` or `environment`. */
  declare capture?: string;
  /** The most files, existing ones included. */
  declare maxFiles?: number;
  /** The least size of a file. */
  declare minFileSize?: Size;
  /** The greatest size of a file, after any resizing. */
  declare maxFileSize?: Size;
  /** The greatest size of all files together. */
  declare maxTotalSize?: Size;
  /** Scales pictures down to this longest side, in pixels. */
  declare resize?: number;
  /** Re-encodes pictures at this quality, 0 to 1. Default 0.85. */
  declare resizeQuality?: number;
  /** Converts pictures to `image/jpeg`, `image/png` or `image/webp`. */
  declare resizeType?: 'image/jpeg' | 'image/png' | 'image/webp';
  /** Keeps a re-encoded JPEG's EXIF data, location included. */
  declare keepMetadata?: boolean;
  /** The least width of a picture as picked, in pixels. */
  declare minWidth?: number;
  /** The least height. */
  declare minHeight?: number;
  /** The greatest width. */
  declare maxWidth?: number;
  /** The greatest height. */
  declare maxHeight?: number;
  /** Opens a crop and rotate dialog for each picture. A value, such as `1` or `16/9`, fixes the ratio. */
  declare crop?: string;
  /** Removes location and other private data from pictures, without re-encoding. One that can't be cleaned fails. */
  declare stripMetadata?: boolean;
  /** Adds a button that takes a photo. */
  declare camera?: boolean;
  /** Adds a button for a link, and takes links that are pasted or dropped. */
  declare fromUrl?: boolean;
  /** Brings the queue back after a reload. A value names the queue, in place of the page's address and the zone's name. */
  declare restore?: boolean | string;
  /** Inputs in each row: their names, or an array of `{ name, label, required, options, value, maxLength }`, which is JSON in the attribute. */
  declare fileFields?: string | FileField[];
  /** The form field's name. */
  declare name?: string;
  /** The form needs a file. */
  declare required?: boolean;
  /** Takes no files from the user, and submits nothing. */
  declare disabled?: boolean;
  /** Sends the form's other text fields with each upload. */
  declare includeForm?: boolean;
  /** Files on the server already; JSON in the attribute. A form reset brings them back. */
  declare existing?: ExistingFile[];
  /** `list` (default), `grid` or `avatar`. */
  declare layout?: 'list' | 'grid' | 'avatar';
  /** Lets the user reorder files. */
  declare sortable?: boolean;
  /** Shows its children in place of the usual drop area, progress and list. */
  declare bare?: boolean;
  /** Takes files dropped or pasted anywhere on the page. */
  declare pageWide?: boolean;
  /** Lets a file dropped beside the zone open in the browser. */
  declare noDropGuard?: boolean;
  /** Headers for each request: an object, or a function of the file and `{ url }`, which may be async. */
  declare headers?: UploaderOptions['headers'];
  /** Fields for each file, given like `headers`. */
  declare fields?: UploaderOptions['fields'];
  /** In place of `endpoint`, for `presigned` and `tus`: a function that says where a file goes. */
  declare sign?: UploaderOptions['sign'];
  /** Replaces any of the strings. */
  declare messages?: Partial<Messages>;
  /** Maps an uploaded file to what the form submits. Default: the reply's `id`. */
  declare toValue?: (file: UploadFile) => string;
  /** Gives the URL that an uploaded file's name links to. */
  declare toLink?: (file: UploadFile) => string | undefined;
  /** Replaces a row's content with a Lit template, a node or text. */
  declare renderRow?: (file: UploadFile) => unknown;
}
