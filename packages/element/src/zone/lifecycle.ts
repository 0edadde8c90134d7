import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { UploadFile, Uploader } from 'upload-zone/core';

interface LifecycleHost extends ReactiveControllerHost {
  readonly uploader: Uploader;
  readonly isConnected: boolean;
}

/** Warns before the page is left mid-upload, and pauses a zone that has left the page. */
export class Lifecycle implements ReactiveController {
  readonly #zone: LifecycleHost;
  #parked: UploadFile[] = [];
  #warning = false;

  constructor(zone: LifecycleHost) {
    this.#zone = zone;
    zone.addController(this);
    for (const name of ['change', 'complete'] as const)
      zone.uploader.on(name, () => this.#warnIfBusy());
  }

  hostConnected(): void {
    for (const file of this.#parked.splice(0)) this.#zone.uploader.resume(file);
    this.#warnIfBusy();
    document.dispatchEvent(new Event('upload-zone-connected'));
  }

  hostDisconnected(): void {
    this.#warnIfBusy();
    // A move is a removal and an insertion in one task, and must not disturb anything.
    queueMicrotask(() => {
      const { uploader, isConnected } = this.#zone;
      if (isConnected || !uploader.busy) return;
      const running = uploader.files.filter(isActive);
      this.#parked = this.#parked.concat(running);
      uploader.pause();
    });
  }

  handleEvent(event: Event): void {
    if (this.#zone.uploader.busy) event.preventDefault();
  }

  // Only while it is needed: the listener can keep a page out of the back-forward cache.
  #warnIfBusy(): void {
    const warning = this.#zone.isConnected && this.#zone.uploader.busy;
    if (warning === this.#warning) return;
    this.#warning = warning;
    if (warning) addEventListener('beforeunload', this);
    else removeEventListener('beforeunload', this);
  }
}

function isActive({ status }: UploadFile): boolean {
  return status === 'queued' || status === 'preparing' || status === 'uploading';
}
