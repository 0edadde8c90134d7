import { accepts, Slots } from '@upload-zone/common';
import { html } from 'lit';
import type { UploadError } from 'upload-zone/core';
import { takesFilesItself } from '../../dom/events.js';
import { isOwnDrag } from '../../dom/own-drags.js';
import { windowOf, zones } from '../../dom/tree.js';
import { facts } from '../../ui/facts.js';
import { notice } from '../../ui/notice.js';
import { progressBar } from '../../ui/progress-bar.js';
import type { Feature, Zone } from '../../zone.js';
import { download, type Download } from './download.js';
import { nameFor } from './file-name.js';
import { linksIn } from './find-links.js';
import { askForLink } from './link-dialog.js';

/** A download waits in the browser's own storage, which is smaller than a disk. */
const LARGEST = 2e9;
const PAGES = ['a.html', 'a.htm'].map((name) => ({ name, type: 'text/html' }));
const AT_ONCE = 3;
const PAINT_MS = 150;

/** Takes links that are typed, pasted or dropped, and adds the files behind them. */
export class Links implements Feature {
  readonly #zone: Zone;
  readonly #running = new Map<AbortController, Download>();
  readonly #slots = new Slots(() => AT_ONCE);
  readonly #listening = new AbortController();
  #asking?: AbortController;
  #painted = 0;

  constructor(zone: Zone) {
    this.#zone = zone;
    const { signal } = this.#listening;
    const view = windowOf(zone);
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop', 'paste'])
      view.addEventListener(type, this, { capture: true, signal });
  }

  problem(): string | undefined {
    if (this.#running.size) return this.#zone.text.say('stillUploading');
  }

  stop(): void {
    this.#listening.abort();
    this.reset();
  }

  reset(): void {
    this.#asking?.abort();
    for (const controller of this.#running.keys()) controller.abort();
  }

  async ask(): Promise<void> {
    this.#asking = new AbortController();
    const link = await askForLink(this.#zone, this.#asking.signal);
    if (link) await this.#fetch(link);
  }

  handleEvent(event: DragEvent & ClipboardEvent): void {
    const { type } = event;
    const zone = this.#zone;
    const transfer = event.dataTransfer ?? event.clipboardData;
    // Where the browser hands over the picture itself, the zone takes that.
    if (!transfer || transfer.types.includes('Files') || zone.inactive) return;
    const pasted = type === 'paste';
    if (!pasted && (!transfer.types.includes('text/uri-list') || isOwnDrag(windowOf(zone)))) return;
    const ours = this.#isOurs(event);
    const dragging = ours && (type === 'dragenter' || type === 'dragover');
    if (dragging !== zone.view.dragging) zone.view.set({ dragging });
    const links = ours && (pasted || type === 'drop') ? linksIn(transfer) : [];
    if (dragging || links.length || (ours && !pasted)) event.preventDefault();
    for (const link of links) void this.#fetch(link);
  }

  renderNotices(): unknown {
    const zone = this.#zone;
    const { text } = zone;
    return [...this.#running].slice(0, AT_ONCE).map(([controller, { name, loaded, size }]) => {
      const title = text.say('downloading', { name });
      const figures = size
        ? text.say('progress', { loaded: text.size(loaded), size: text.size(size) })
        : text.size(loaded);
      const body = html`<p>${facts(text, [figures])}</p>
        ${size && progressBar(loaded / size, title)}`;
      return notice('wait', title, body, text.say('cropCancel'), () => {
        controller.abort();
        zone.focus();
      });
    });
  }

  #isOurs(event: Event): boolean {
    const zone = this.#zone;
    const path = event.composedPath();
    if (takesFilesItself(event, true)) return false;
    const ours = [zone, ...zone.view.parts].some(
      // Some browsers send a paste to the body when the focus is on a button.
      (element) =>
        path.includes(element) || (event.type === 'paste' && element.matches(':focus-within')),
    );
    return ours || (!!zone.pageWide && !path.some((node) => zones.has(node)));
  }

  async #fetch(link: URL): Promise<void> {
    const zone = this.#zone;
    const { uploader } = zone;
    const {
      maxFileSize = Infinity,
      maxTotalSize = Infinity,
      idleTimeout,
      accept,
    } = uploader.options;
    const takesPages = !accept || PAGES.some((page) => accepts(accept, page));
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (state: Download): void => {
      this.#running.set(controller, state);
      if (performance.now() - this.#painted < PAINT_MS) return;
      this.#painted = performance.now();
      zone.requestUpdate();
    };
    this.#running.set(controller, { name: nameFor(link), loaded: 0 });
    zone.requestUpdate();
    try {
      const limit = Math.min(maxFileSize, maxTotalSize, LARGEST);
      const file = await this.#slots.run(signal, () =>
        download(link, { limit, takesPages, idleTimeout, signal, onProgress }),
      );
      await uploader.add(file);
    } catch (error) {
      if (!signal.aborted) uploader.refuse(nameFor(link), error as UploadError);
    } finally {
      this.#running.delete(controller);
      zone.requestUpdate();
    }
  }
}
