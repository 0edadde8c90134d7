import { onDemand } from '@upload-zone/common';
import { html, nothing } from 'lit';
import { stop } from '../../dom/events.js';
import { withOwnName } from '../../text/dated-name.js';
import { sourceButton } from '../../ui/buttons.js';
import type { Feature, Zone } from '../../zone.js';

const loadDialog = onDemand('camera', () => import('./camera-dialog.js'));

/** Phones and tablets, whose own camera app does better than a page can. */
function hasCameraApp(): boolean {
  return 'capture' in HTMLInputElement.prototype && matchMedia('(pointer: coarse)').matches;
}

export function camera(zone: Zone): Feature {
  const facing = (): string => (zone.layout === 'avatar' ? 'user' : 'environment');
  let asking = new AbortController();
  function close(): void {
    asking.abort();
    asking = new AbortController();
  }
  function takePhoto({ currentTarget }: Event): void {
    if (hasCameraApp())
      return (currentTarget as Element).parentElement!.querySelector('input')!.click();
    const { signal } = asking;
    zone.attempt(zone.text.say('camera'), async () => {
      const photo = await (await loadDialog()).askForPhoto(zone, facing(), signal);
      if (photo && !signal.aborted) void zone.addFiles([photo]);
    });
  }
  function onPhoto(event: Event): void {
    const input = event.target as HTMLInputElement;
    void zone.addFiles(Array.from(input.files!, withOwnName));
    input.value = '';
  }
  return {
    stop: close,
    reset: close,
    renderSource: () => [
      sourceButton('camera', zone.text.say('camera'), zone.inactive, takePhoto),
      hasCameraApp()
        ? html`<input
            type="file"
            hidden
            accept="image/*"
            capture=${facing()}
            @click=${stop}
            @input=${stop}
            @change=${onPhoto}
          />`
        : nothing,
    ],
  };
}
