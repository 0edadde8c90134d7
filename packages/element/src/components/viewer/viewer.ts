import { css, html, nothing } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { anchorOf, showDialog } from '../../ui/dialog/dialog.js';
import { isViewable } from '../../ui/file-kind.js';
import { icon } from '../../ui/icons.js';
import type { Zone } from '../../zone.js';
import { largeView } from './large-view.js';

/** The least sideways move of a finger that turns to another file, in pixels. */
const SWIPE = 48;

const styles = css`
  dialog {
    width: min(64rem, 100vw - 16px);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: -6px -6px 8px 0;
    margin-inline: 0 -6px;
  }
  h2 {
    flex: 1;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .stage {
    height: min(68vh, 100vw);
    touch-action: pan-y pinch-zoom;
  }
  .stage > :is(canvas, img) {
    object-fit: scale-down;
  }
  footer {
    justify-content: center;
    gap: 16px;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
  }
  footer button.text {
    padding: 0;
  }
  footer.rtl svg {
    transform: scaleX(-1);
  }
`;

/** Shows a picture or video large, with the way to the others in the queue. */
export async function showViewer(zone: Zone, first: UploadFile): Promise<void> {
  if (!anchorOf(zone) || !zone.uploader.files.includes(first)) return;
  const { text, uploader } = zone;
  const viewable = (): UploadFile[] => uploader.files.filter(isViewable);
  let file = first;
  let view: unknown;
  let showing = new AbortController();
  let touchedAt = 0;

  async function show(next: UploadFile): Promise<void> {
    showing.abort();
    showing = new AbortController();
    const { signal } = showing;
    [file, view] = [next, nothing];
    modal.paint();
    const made = await largeView(file, signal).catch(
      () => html`<p role="alert">${text.say('noPreview')}</p>`,
    );
    if (signal.aborted) return;
    view = made;
    modal.paint();
  }

  function step(by: number): void {
    const files = viewable();
    const next = files[(files.indexOf(file) + by + files.length) % files.length];
    if (next && next !== file) void show(next);
  }

  const { direction } = getComputedStyle(zone);
  const rightward = direction === 'rtl' ? -1 : 1;
  const onVideo = ({ target }: Event): boolean => (target as Element).localName === 'video';
  const onDown = (event: PointerEvent): void => {
    touchedAt = event.clientX;
  };
  const onUp = (event: PointerEvent): void => {
    const moved = touchedAt - event.clientX;
    if (event.pointerType === 'touch' && !onVideo(event) && Math.abs(moved) > SWIPE)
      step(Math.sign(moved) * rightward);
  };
  const button = (name: 'previous' | 'next', by: number): unknown =>
    html`<button class="text" aria-label=${text.say(name)} @click=${() => step(by)}>
      ${icon(name)}
    </button>`;

  const modal = showDialog(zone, styles, () => {
    const files = viewable();
    const place = { loaded: files.indexOf(file) + 1, size: files.length };
    return html`<header>
        <h2 id="title" aria-live="polite"><bdi>${file.name}</bdi></h2>
        <button aria-label=${text.say('close')} @click=${() => modal.element.close()}>
          ${icon('remove')}
        </button>
      </header>
      <div class="stage" @pointerdown=${onDown} @pointerup=${onUp}>${view}</div>
      ${files.length > 1 ? html`<footer class=${direction}>${button('previous', -1)}${text.say('progress', place)}${button('next', 1)}</footer>` : nothing}`;
  });
  modal.element.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // A video's own arrow keys seek.
    if (by && !onVideo(event)) step(by * rightward);
  };
  const unsubscribe = uploader.on('remove', (gone) => gone.file === file && modal.element.close());
  void show(first);
  await modal.closed;
  unsubscribe();
  showing.abort();
}
