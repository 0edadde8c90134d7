import { css, html, nothing } from 'lit';
import { onDemand } from '../../../common/src/on-demand.js';
import type { CameraHost } from '../camera/camera-dialog.js';
import { icon } from '../icons.js';

export interface SourcesHost extends CameraHost {
  readonly inactive: boolean;
  readonly camera?: boolean;
  readonly fromUrl?: boolean;
  addFiles(files: Iterable<File>): unknown;
  attempt(subject: string, action: () => Promise<unknown>): void;
}

const loadCamera = onDemand('camera', () => import('../camera/camera-dialog.js'));

// The drop area is one button, which can hold no other. These lie over its lower part.
export const sourceStyles = css`
  :host {
    display: grid;
    grid-template: 1fr auto / minmax(0, 1fr);
  }
  :host > button.area.with-sources {
    display: grid;
    grid-area: 1 / 1 / 3;
    place-content: center;
    place-items: center;
    padding-bottom: 4.5rem;
  }
  .sources {
    z-index: 0;
    display: flex;
    justify-content: center;
    grid-area: 2 / 1;
    gap: 8px;
    margin: 0 8px 16px;
    pointer-events: none;
  }
  .sources button.text {
    padding-block: 4px;
    line-height: 1.15;
    pointer-events: auto;
  }
`;

/** Phones and tablets, whose own camera app does better than a page can. */
function hasCameraApp(): boolean {
  return 'capture' in HTMLInputElement.prototype && matchMedia('(pointer: coarse)').matches;
}

export function renderSources(zone: SourcesHost, askForLink: () => Promise<void>): unknown {
  const { text } = zone;
  const facing = zone.layout === 'avatar' ? 'user' : 'environment';
  async function takePhoto({ currentTarget }: Event): Promise<void> {
    if (hasCameraApp())
      return (currentTarget as Element).parentElement!.querySelector('input')!.click();
    const photo = await (await loadCamera()).askForPhoto(zone, facing);
    if (photo) zone.addFiles([photo]);
  }
  function onPhoto(event: Event): void {
    const input = event.target as HTMLInputElement;
    zone.addFiles([...input.files!]);
    input.value = '';
  }
  const stop = (event: Event): void => event.stopPropagation();
  const button = (name: 'camera' | 'fromUrl', action: (event: Event) => Promise<void>): unknown => {
    const act = (event: Event): void => zone.attempt(text.say(name), () => action(event));
    return zone[name]
      ? html`<button class="text" part="button" ?disabled=${zone.inactive} @click=${act}>
          ${icon(name)}${text.say(name)}
        </button>`
      : nothing;
  };
  return html`<div class="sources">
    ${button('camera', takePhoto)}${button('fromUrl', askForLink)}
    ${
      zone.camera && hasCameraApp()
        ? html`<input
            type="file"
            hidden
            accept="image/*"
            capture=${facing}
            @click=${stop}
            @input=${stop}
            @change=${onPhoto}
          />`
        : nothing
    }
  </div>`;
}
