/** A selector, an element, or a list of elements such as a jQuery object. */
export type Target = string | Element | Document | ArrayLike<Element | Document>;

export interface PickOptions {
  id: Target;
  innerHTML?: string;
  label?: string;
  button?: Target;
  multiple?: boolean;
  name?: string;
  style?: unknown;
  capture?: string;
}

export interface AcceptOptions {
  title?: string;
  extensions?: string;
  mimeTypes?: string;
}

export interface PictureOptions {
  width?: number;
  height?: number;
  /** 0 to 100. */
  quality?: number;
  allowMagnify?: boolean;
  crop?: boolean;
  preserveHeaders?: boolean;
  type?: string;
  noCompressIfLarger?: boolean;
  compressSize?: number;
}

export interface Options {
  server?: string;
  method?: string;
  fileVal?: string;
  formData?: Record<string, unknown>;
  headers?: Record<string, string>;
  withCredentials?: boolean;
  sendAsBinary?: boolean;
  attachInfoToQuery?: boolean;
  timeout?: number;
  chunked?: boolean;
  chunkSize?: number;
  chunkRetry?: number;
  chunkRetryDelay?: number;
  threads?: number;
  auto?: boolean;
  prepareNextFile?: boolean;
  pick?: Target | PickOptions | null;
  accept?: AcceptOptions | AcceptOptions[] | null;
  dnd?: Target;
  paste?: Target;
  disableGlobalDnd?: boolean;
  fileNumLimit?: number;
  fileSizeLimit?: number;
  fileSingleSizeLimit?: number;
  duplicate?: boolean;
  thumb?: PictureOptions;
  compress?: PictureOptions | false | null;
  resize?: PictureOptions | false;
  disableWidgets?: string | string[];
  /** Handlers such as `onFileQueued`, the page's own values, and Flash's, which are ignored. */
  [other: string]: unknown;
}

export const defaults: Options = {
  pick: null,
  accept: null,
  dnd: '',
  formData: {},
  chunked: false,
  chunkSize: 5 * 2 ** 20,
  chunkRetry: 2,
  chunkRetryDelay: 1000,
  threads: 3,
  prepareNextFile: false,
  thumb: {
    width: 110,
    height: 110,
    quality: 70,
    allowMagnify: true,
    crop: true,
    preserveHeaders: false,
    type: 'image/jpeg',
  },
  compress: {
    width: 1600,
    height: 1600,
    quality: 90,
    allowMagnify: false,
    crop: false,
    preserveHeaders: true,
  },
};
