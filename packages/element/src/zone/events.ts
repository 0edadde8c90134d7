import type { Uploader, UploaderEvents } from 'upload-zone/core';

export type UploadZoneEventMap = {
  [Name in keyof UploaderEvents as `upload-${Name}`]: CustomEvent<UploaderEvents[Name]>;
};

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the DOM's own map
  interface GlobalEventHandlersEventMap extends UploadZoneEventMap {}
}

export const EVENTS = [
  'add',
  'reject',
  'progress',
  'chunk',
  'success',
  'error',
  'remove',
  'complete',
  'change',
] as const;

export function forwardEvents(
  uploader: Uploader,
  target: EventTarget,
  isMuted: () => boolean,
): void {
  for (const name of EVENTS) {
    uploader.on(name, (detail) => {
      if (isMuted()) return;
      target.dispatchEvent(
        new CustomEvent(`upload-${name}`, { detail, bubbles: true, composed: true }),
      );
    });
  }
}
