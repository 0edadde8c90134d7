import { nothing, type PropertyDeclarations } from 'lit';
import { hostOf, zones } from '../dom/tree.js';
import { StyledElement } from '../ui/styled-element.js';
import type { UploadZone } from './zone/upload-zone.js';

const isZone = (node: unknown): node is UploadZone => zones.has(node as Node);

/** An element that shows some of an `<upload-zone>`, inside it or anywhere else on the page. */
export abstract class ZonePart extends StyledElement {
  static override properties: PropertyDeclarations = { for: {} };

  /** The id of its `<upload-zone>`. Not needed inside one. */
  declare for?: string;

  #zone?: UploadZone;

  /** The zone that it belongs to. */
  get zone(): UploadZone | undefined {
    return this.#zone;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The zone may come later than its part.
    document.addEventListener('upload-zone-connected', this.#refresh);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('upload-zone-connected', this.#refresh);
    this.#attach(undefined);
  }

  protected override willUpdate(): void {
    this.#attach(this.isConnected ? this.#find() : undefined);
  }

  protected override render(): unknown {
    return this.#zone ? this.renderFor(this.#zone) : nothing;
  }

  protected abstract renderFor(zone: UploadZone): unknown;

  readonly #refresh = (): void => this.requestUpdate();

  #find(): UploadZone | undefined {
    if (this.for) return [(this.getRootNode() as Document).getElementById(this.for)].find(isZone);
    let node: Node | null | undefined = this.parentNode;
    while (node && !isZone(node)) node = node.parentNode ?? hostOf(node);
    return node ?? undefined;
  }

  #attach(zone: UploadZone | undefined): void {
    if (zone === this.#zone) return;
    this.#zone?.detachPart(this);
    this.#zone = zone;
    zone?.attachPart(this, { outside: !!this.for });
  }
}
