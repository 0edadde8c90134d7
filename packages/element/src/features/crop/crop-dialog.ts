import { html } from 'lit';
import { anchorOf, INTERRUPTED, showDialog } from '../../ui/dialog/dialog.js';
import { icon } from '../../ui/icons.js';
import type { Zone } from '../../zone.js';
import type { CropChoice } from './choices.js';
import { cropStyles } from './crop.styles.js';
import { PictureCropper } from './cropper.js';

/** Shows the dialog. Resolves with `null` if the user cancels, and with nothing if it is interrupted. */
export async function askForCrop(
  zone: Zone,
  preview: Blob,
  ratio: number | undefined,
  signal: AbortSignal,
): Promise<CropChoice | null | undefined> {
  const picture = await createImageBitmap(preview);
  if (signal.aborted || !anchorOf(zone)) return void picture.close();
  const { text } = zone;
  const cancel = (): void => element.close();
  const turn = (): void => {
    cropper.turn(90);
    size.value = size.max;
  };
  const { element, closed } = showDialog(
    zone,
    cropStyles,
    () =>
      html`<h2 id="title">${text.say('cropTitle')}</h2>
        <div class="stage" tabindex="0" role="application" aria-label=${text.say('cropArea')}></div>
        <footer>
          <button class="text" @click=${turn}>${icon('retry')}${text.say('cropRotate')}</button>
          <label
            >${text.say('cropSize')}<input type="range" min="10" max="100" value="100"
          /></label>
          <div>
            <button class="text" @click=${cancel}>${text.say('cropCancel')}</button>
            <button class="primary" @click=${() => element.close('apply')}>
              ${text.say('cropApply')}
            </button>
          </div>
        </footer>`,
    signal,
  );
  const size = element.querySelector('input')!;
  const cropper = new PictureCropper(element.querySelector('.stage')!, picture, ratio);
  size.oninput = () => cropper.setSize(size.valueAsNumber / 100);

  const result = await closed;
  picture.close();
  if (result === INTERRUPTED) return;
  return result ? { crop: cropper.area, rotate: cropper.rotate } : null;
}
