// Import this once to have Vue's templates know the elements.

import type { HTMLAttributes, PublicProps } from 'vue';
import type { UploaderEvents } from 'upload-zone/core';
import type {
  UploadButton,
  UploadDropArea,
  UploadList,
  UploadProgress,
  UploadThumbnail,
  UploadZone,
} from '../index.js';
import type { PartProps, ZoneProps } from './attributes.js';

type Tag<Element, Props> = new () => Element & { $props: HTMLAttributes & PublicProps & Props };
type Listeners = {
  [Name in keyof UploaderEvents as `onUpload${Capitalize<Name>}`]?: (
    event: CustomEvent<UploaderEvents[Name]>,
  ) => void;
};

declare module 'vue' {
  interface GlobalComponents {
    'upload-zone': Tag<UploadZone, ZoneProps & Listeners>;
    'upload-drop-area': Tag<UploadDropArea, PartProps>;
    'upload-button': Tag<UploadButton, PartProps & { directory?: boolean }>;
    'upload-list': Tag<UploadList, PartProps>;
    'upload-progress': Tag<UploadProgress, PartProps>;
    'upload-thumbnail': Tag<UploadThumbnail, Pick<UploadThumbnail, 'file' | 'size'>>;
  }
}
