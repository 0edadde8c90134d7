import { warnOnce } from '@upload-zone/common';
import { css, html, nothing } from 'lit';
import { datedName } from '../../text/dated-name.js';
import { anchorOf, showDialog } from '../../ui/dialog/dialog.js';
import { stageStyles } from '../../ui/dialog/dialog.styles.js';
import type { Zone } from '../../zone.js';
import { Camera } from './camera.js';

const styles = css`
  select {
    flex: 1 1 10rem;
    min-width: 0;
    min-height: 36px;
    padding: 0 8px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.66);
    background: var(--_surface);
    color: inherit;
    font: inherit;
  }
  .mirrored {
    transform: scaleX(-1);
  }
  [aria-disabled='true'] {
    opacity: 0.55;
  }
`;

/** Shows a live view. Resolves with nothing if it is cancelled. */
export async function askForPhoto(
  zone: Zone,
  facing: string,
  signal: AbortSignal,
): Promise<File | undefined> {
  if (signal.aborted || !anchorOf(zone)) return;
  if (!isSecureContext) warnOnce('Browsers allow camera only on https. Serve the page so.');
  const { text } = zone;
  const video = Object.assign(document.createElement('video'), {
    autoplay: true,
    muted: true,
    playsInline: true,
  });
  video.setAttribute('aria-hidden', 'true');
  let shot: HTMLCanvasElement | undefined;
  let encoded: Promise<Blob | null> | undefined;
  const live = (): boolean => !!camera.stream && video.readyState >= video.HAVE_CURRENT_DATA;
  const camera = new Camera(facing, () => {
    if (video.srcObject !== (camera.stream ?? null)) video.srcObject = camera.stream ?? null;
    // People expect to see themselves as in a mirror. The photo isn't turned.
    const mode = camera.stream?.getVideoTracks()[0]!.getSettings().facingMode;
    video.classList.toggle('mirrored', mode !== 'environment');
    modal.paint();
  });

  function restart(deviceId?: string): void {
    shot = undefined;
    void camera.start(deviceId);
  }

  // One button for each step, so that the focus stays on it.
  function proceed(): void {
    if (shot) return modal.element.close('use');
    if (camera.problem) return restart();
    if (!live()) return;
    shot = Object.assign(document.createElement('canvas'), {
      width: video.videoWidth,
      height: video.videoHeight,
    });
    shot.getContext('2d')!.drawImage(video, 0, 0);
    // Now, so that it is ready by the time that it has been looked at.
    encoded = new Promise((resolve) => shot!.toBlob(resolve, 'image/jpeg', 0.92));
    camera.stop();
    modal.paint();
  }

  function retake(): void {
    restart();
    modal.element.querySelector<HTMLElement>('.primary')!.focus();
  }

  const choice = (): unknown =>
    html`<select
      aria-label=${text.say('cameraChoice')}
      @change=${({ target }: Event) => restart((target as HTMLSelectElement).value)}
    >
      ${camera.devices.map(
        ({ deviceId, label }, index) =>
          html`<option value=${deviceId} .selected=${deviceId === camera.deviceId}>
            ${label || `${text.say('cameraChoice')} ${index + 1}`}
          </option>`,
      )}
    </select>`;

  const modal = showDialog(
    zone,
    [stageStyles, styles],
    () =>
      html`<h2 id="title">${text.say('camera')}</h2>
        <div class="stage">
          ${shot ?? (camera.problem ? html`<p role="alert">${text.say(camera.problem)}</p>` : video)}
        </div>
        <footer>
          ${camera.devices.length > 1 && !shot ? choice() : nothing}
          ${shot ? html`<button class="text" @click=${retake}>${text.say('cameraRetake')}</button>` : nothing}
          <div>
            <button class="text" @click=${() => modal.element.close()}>
              ${text.say('cropCancel')}
            </button>
            <button
              class="primary"
              autofocus
              aria-disabled=${!shot && !camera.problem && !live()}
              @click=${proceed}
            >
              ${text.say(shot ? 'cameraUse' : camera.problem ? 'cameraRetry' : 'cameraCapture')}
            </button>
          </div>
        </footer>`,
    signal,
  );
  video.onloadeddata = modal.paint;
  const leave = (): void => {
    camera.stop();
    modal.element.close();
  };
  addEventListener('pagehide', leave);
  restart();

  const result = await modal.closed;
  camera.stop();
  removeEventListener('pagehide', leave);
  if (result !== 'use') return;
  const blob = await encoded;
  if (!blob) throw new Error(text.say('cameraFailed'));
  return new File([blob], datedName('photo', 'jpg'), { type: blob.type });
}
