import type { Uploader, UploaderEvents, UploadFile } from 'upload-zone/core';

export type UploadZoneEventMap = {
  [Name in keyof UploaderEvents as `upload-${Name}`]: CustomEvent<UploaderEvents[Name]>;
} & { 'upload-before-remove': CustomEvent<{ file: UploadFile }> };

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
  /** What is changing the stored rows. */
  causeOf: () => string | undefined,
): void {
  for (const name of EVENTS) {
    uploader.on(name, (detail) => {
      // A page may delete a stored file on `upload-remove`, and these removals aren't new to it.
      const cause = causeOf();
      if (name === 'remove' && (cause === 'value' || cause === 'earlier visit')) return;
      target.dispatchEvent(
        new CustomEvent(`upload-${name}`, { detail, bubbles: true, composed: true }),
      );
    });
  }
}

/** Keeps a native input's event from passing for the zone's own. */
export function stop(event: Event): void {
  event.stopPropagation();
}

/** A text field takes what is pasted, and any text that is dropped. */
export function takesFilesItself(event: Event, isText = event.type === 'paste'): boolean {
  const target = event.composedPath()[0] as Partial<HTMLElement>;
  const fields = isText ? 'textarea, input:not([type=file])' : 'input[type=file]';
  return target.isContentEditable === true || !!target.matches?.(fields);
}
