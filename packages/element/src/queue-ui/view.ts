import type { CSSResult, ReactiveElement } from 'lit';
import type { Uploader } from 'upload-zone/core';

/** How a part shows the queue. `Zone` is what it needs to know. */
export interface QueueView<Zone> {
  readonly styles: CSSResult[];
  render(zone: Zone): unknown;
  /** Calls `paint`, and sees to the focus around it. */
  update(paint: () => void): void;
}

/** The element that a view paints in. */
export interface ViewElement extends ReactiveElement {
  /** Takes the focus when the view has no button left. */
  readonly zone: (HTMLOrSVGElement & { readonly uploader: Uploader }) | undefined;
  addStyles(...styles: CSSResult[]): void;
}
