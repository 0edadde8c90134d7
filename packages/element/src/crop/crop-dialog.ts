import { html, render, type ReactiveControllerHost } from 'lit';
import type { CropArea } from 'upload-zone/image';
import { fileIcon } from '../queue-ui/file-icons.js';
import { sheetFor } from '../styled-element.js';
import { english } from '../text/messages.js';
import { addEnglish, type Translator } from '../text/translator.js';
import { theme } from '../theme.js';
import { cropStyles } from './crop.styles.js';
import { PictureCropper } from './cropper.js';
import { closeOnEscapeAlone } from './escape.js';

addEnglish(english);

export interface DialogHost extends ReactiveControllerHost {
  readonly text: Translator;
  readonly isConnected: boolean;
  readonly renderRoot: ParentNode;
}

/** Shows the dialog. Resolves with nothing if it is cancelled. */
export async function askForCrop(
  zone: DialogHost,
  preview: Blob,
  ratio: number | undefined,
  signal: AbortSignal,
): Promise<{ crop: CropArea; rotate: number } | undefined> {
  const picture = await createImageBitmap(preview);
  if (signal.aborted || !zone.isConnected) return void picture.close();
  const { text } = zone;
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  render(
    html`<dialog aria-labelledby="title">
      <h2 id="title">${text.say('cropTitle')}</h2>
      <div class="stage" tabindex="0" role="application" aria-label=${text.say('cropArea')}></div>
      <footer>
        <button class="text" id="rotate">${fileIcon('retry')}${text.say('cropRotate')}</button>
        <label>${text.say('cropSize')}<input type="range" min="10" max="100" value="100" /></label>
        <div>
          <button class="text" id="cancel">${text.say('cropCancel')}</button>
          <button class="primary" id="apply">${text.say('cropApply')}</button>
        </div>
      </footer>
    </dialog>`,
    root,
  );
  const dialog = root.querySelector('dialog')!;
  const size = root.querySelector('input')!;
  // Out of the flow, so that it adds no gap to the zone.
  host.style.position = 'absolute';
  zone.renderRoot.querySelector('.base')!.append(host);
  root.adoptedStyleSheets = [theme, cropStyles].map(({ cssText }) => sheetFor(host, cssText));
  // The page would take these for changes to the zone.
  for (const type of ['input', 'change'])
    root.addEventListener(type, (event) => event.stopPropagation());
  closeOnEscapeAlone(dialog);
  dialog.showModal();

  const cropper = new PictureCropper(root.querySelector('.stage')!, picture, ratio);
  const cancel = (): void => dialog.close();
  size.oninput = () => cropper.setSize(size.valueAsNumber / 100);
  root.getElementById('rotate')!.onclick = () => {
    cropper.turn(90);
    size.value = size.max;
  };
  root.getElementById('cancel')!.onclick = cancel;
  root.getElementById('apply')!.onclick = () => dialog.close('apply');
  const lifetime = { hostDisconnected: cancel };
  signal.addEventListener('abort', cancel);
  zone.addController(lifetime);

  await new Promise((resolve) => dialog.addEventListener('close', resolve));
  const choice = dialog.returnValue ? { crop: cropper.area, rotate: cropper.rotate } : undefined;
  signal.removeEventListener('abort', cancel);
  zone.removeController(lifetime);
  host.remove();
  picture.close();
  return choice;
}
