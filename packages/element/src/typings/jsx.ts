// Import this once to have React's JSX know the elements.

import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type {
  UploadButton,
  UploadDropArea,
  UploadList,
  UploadProgress,
  UploadThumbnail,
  UploadZone,
  UploadZoneEventMap,
} from '../index.js';
import type { PartProps, ZoneProps } from './attributes.js';

type Tag<Element, Props> = DetailedHTMLProps<HTMLAttributes<Element>, Element> & Props;
type Listeners = {
  [Name in keyof UploadZoneEventMap as `on${Name}`]?: (event: UploadZoneEventMap[Name]) => void;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one
  namespace JSX {
    interface IntrinsicElements {
      'upload-zone': Tag<UploadZone, ZoneProps & Listeners>;
      'upload-drop-area': Tag<UploadDropArea, PartProps>;
      'upload-button': Tag<UploadButton, PartProps & { directory?: boolean }>;
      'upload-list': Tag<UploadList, PartProps>;
      'upload-progress': Tag<UploadProgress, PartProps>;
      'upload-thumbnail': Tag<UploadThumbnail, Pick<UploadThumbnail, 'file' | 'size'>>;
    }
  }
}
