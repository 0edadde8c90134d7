import { html, nothing } from 'lit';
import type { UploadFile } from 'upload-zone/core';
import { checkered } from '../../ui/checkered.js';
import { anchorOf, showDialog } from '../../ui/dialog/dialog.js';
import { stageStyles } from '../../ui/dialog/dialog.styles.js';
import { isViewable, kindOf } from '../../ui/file-kind.js';
import { icon } from '../../ui/icons.js';
import type { Zone } from '../../zone.js';
import { largeView, LONG } from './large-view.js';
import { viewerStyles } from './viewer.styles.js';

/** The least sideways move of a finger that turns to another file, in pixels. */
const SWIPE = 48;

/** Shows a picture or video large, with the way to the others in the queue. */
export async function showViewer(zone: Zone, first: UploadFile): Promise<void> {
  if (!anchorOf(zone) || !zone.uploader.files.includes(first)) return;
  const { text, uploader } = zone;
  const viewable = (): UploadFile[] => uploader.files.filter(isViewable);
  let file = first;
  let view: unknown;
  let showing = new AbortController();
  let touchedAt = 0;
  let zoomed = false;
  let shape = '';

  async function show(next: UploadFile): Promise<void> {
    showing.abort();
    showing = new AbortController();
    const { signal } = showing;
    [file, view, zoomed] = [next, nothing, false];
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

  const picture = (): HTMLCanvasElement | HTMLImageElement | null =>
    modal.element.querySelector('.stage > canvas, .stage > img');

  function toggleZoom(): void {
    const shown = picture();
    if (!shown) return;
    const ratio = shown.clientWidth / shown.clientHeight;
    shape = ratio > LONG ? 'wide' : ratio < 1 / LONG ? 'tall' : '';
    zoomed = !zoomed;
    modal.paint();
    const stage = shown.parentElement!;
    if (!shape) {
      stage.scrollTo(
        (rightward * (stage.scrollWidth - stage.clientWidth)) / 2,
        (stage.scrollHeight - stage.clientHeight) / 2,
      );
    }
    if (zoomed) stage.focus();
  }

  const { direction } = getComputedStyle(zone);
  const rightward = direction === 'rtl' ? -1 : 1;
  const onVideo = ({ target }: Event): boolean => (target as Element).localName === 'video';
  const onDown = (event: PointerEvent): void => {
    touchedAt = event.clientX;
  };
  const onUp = (event: PointerEvent): void => {
    const moved = touchedAt - event.clientX;
    if (event.pointerType === 'touch' && !zoomed && !onVideo(event) && Math.abs(moved) > SWIPE)
      step(Math.sign(moved) * rightward);
  };
  const button = (name: 'previous' | 'next', by: number): unknown =>
    html`<button class="text" aria-label=${text.say(name)} @click=${() => step(by)}>
      ${icon(name)}
    </button>`;

  const modal = showDialog(zone, [stageStyles, checkered, viewerStyles], () => {
    const files = viewable();
    const place = { loaded: files.indexOf(file) + 1, size: files.length };
    return html`<header>
        <h2 id="title" aria-live="polite"><bdi>${file.name}</bdi></h2>
        <button
          aria-label=${text.say('zoom')}
          aria-pressed=${zoomed}
          ?hidden=${kindOf(file) === 'video'}
          @click=${toggleZoom}
        >
          ${icon('zoom')}
        </button>
        <button autofocus aria-label=${text.say('close')} @click=${() => modal.element.close()}>
          ${icon('remove')}
        </button>
      </header>
      <div
        class="stage ${zoomed ? 'zoomed' : ''} ${shape}"
        role="group"
        aria-labelledby="title"
        tabindex=${zoomed ? 0 : nothing}
        @dblclick=${toggleZoom}
        @pointerdown=${onDown}
        @pointerup=${onUp}
      >
        ${view}
      </div>
      ${files.length > 1 ? html`<footer class=${direction}>${button('previous', -1)}${text.say('progress', place)}${button('next', 1)}</footer>` : nothing}`;
  });
  modal.element.onkeydown = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // A video's own arrow keys seek, and a zoomed picture's scroll.
    if (by && !zoomed && !onVideo(event)) step(by * rightward);
  };
  const unsubscribe = uploader.on('remove', (gone) => gone.file === file && modal.element.close());
  void show(first);
  await modal.closed;
  unsubscribe();
  showing.abort();
}
