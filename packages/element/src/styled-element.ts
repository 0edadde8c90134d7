import { LitElement, type CSSResult } from 'lit';
import { windowOf } from './zone/tree.js';

const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** A style sheet serves only the document whose window made it, so each document gets its own. */
export function sheetFor(element: Element, cssText: string): CSSStyleSheet {
  const sheets = sheetsByDocument.get(element.ownerDocument) ?? new Map<string, CSSStyleSheet>();
  sheetsByDocument.set(element.ownerDocument, sheets);
  let sheet = sheets.get(cssText);
  if (!sheet) {
    sheet = new (windowOf(element).CSSStyleSheet)();
    sheet.replaceSync(cssText);
    sheets.set(cssText, sheet);
  }
  return sheet;
}

/** A Lit element that keeps its styles in whichever frame it is put. */
export class StyledElement extends LitElement {
  #styles = (this.constructor as typeof LitElement).elementStyles;

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return (
      this.shadowRoot ??
      this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions)
    );
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.addStyles();
  }

  /** @internal For styles that are loaded on demand. */
  protected addStyles(...more: CSSResult[]): void {
    this.#styles = [...new Set([...this.#styles, ...more])];
    // A document without a window shows nothing, and can have no sheets.
    if (!this.ownerDocument.defaultView) return;
    this.shadowRoot!.adoptedStyleSheets = this.#styles.map((style) =>
      'cssText' in style ? sheetFor(this, style.cssText) : style,
    );
  }
}
