// Import this once to have Vue's templates know the elements.

import type { UploaderEvents } from 'upload-zone/core';
import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, PropsByTag } from './attributes.js';

type Tag<Element, Props> = new () => Element & { $props: HTMLAttributes & PublicProps & Props };
type Listeners = {
  [Name in keyof UploaderEvents as `onUpload${Capitalize<Name>}`]?: (
    event: CustomEvent<UploaderEvents[Name]>,
  ) => void;
} & { onUploadBeforeRemove?: (event: HTMLElementEventMap['upload-before-remove']) => void };
type Tags = {
  [Name in keyof PropsByTag<Listeners>]: Tag<ElementOf<Name>, PropsByTag<Listeners>[Name]>;
};

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into Vue's own list
  interface GlobalComponents extends Tags {}
}
