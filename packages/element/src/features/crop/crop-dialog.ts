import { html } from 'lit';
import { anchorOf, INTERRUPTED, showDialog } from '../../ui/dialog/dialog.js';
import { icon } from '../../ui/icons.js';
import type { Zone } from '../../zone.js';
import type { CropChoice } from './choices.js';
import { cropStyles } from './crop.styles.js';
import { PictureCropper, type CropTask } from './cropper.js';
import { canCrop, turned } from './geometry.js';

/** Shows the dialog. Resolves with `null` if the user cancels, and with nothing if it is interrupted. */
export async function askForCrop(
  zone: Zone,
  task: CropTask,
  signal: AbortSignal,
): Promise<CropChoice | null | undefined> {
  const preview = await createImageBitmap(task.preview);
  if (signal.aborted || !anchorOf(zone)) return void preview.close();
  const { text } = zone;
  const cancel = (): void => element.close();
  const turn = (): void => {
    // The least size may rule out the picture on its side.
    cropper.turn(canCrop(turned(task.picture, cropper.choice.rotate + 90), task.rules) ? 90 : 180);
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
  const cropper = new PictureCropper(element.querySelector('.stage')!, preview, task);
  const showSize = (): void => {
    size.valueAsNumber = Math.round(cropper.share * 100);
  };
  // The selection changes once its event is over.
  element.addEventListener(
    'change',
    ({ target }) => target === size || requestAnimationFrame(showSize),
  );
  showSize();
  size.oninput = () => cropper.setSize(size.valueAsNumber / 100);

  const result = await closed;
  cropper.stop();
  preview.close();
  task.draft = cropper.choice;
  if (result === INTERRUPTED) return;
  return result ? cropper.choice : null;
}
