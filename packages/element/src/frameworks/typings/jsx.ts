// Import this once to have React's JSX know the elements.

import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { UploadZoneEventMap } from '../../dom/events.js';
import type { ElementOf, PropsByTag } from './attributes.js';

type Tag<Element, Props> = DetailedHTMLProps<HTMLAttributes<Element>, Element> & Props;
type Listeners = {
  [Name in keyof UploadZoneEventMap as `on${Name}`]?: (event: UploadZoneEventMap[Name]) => void;
};
type Tags = {
  [Name in keyof PropsByTag<Listeners>]: Tag<ElementOf<Name>, PropsByTag<Listeners>[Name]>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into React's own list
    interface IntrinsicElements extends Tags {}
  }
}
