import { LitElement, type CSSResult, type PropertyDeclaration } from 'lit';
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

  /** @internal Vue assigns a static attribute's text, such as "", to the property of that name. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    const value = name && this[name as keyof this];
    const { converter } =
      (name && (this.constructor as typeof LitElement).elementProperties.get(name)) || {};
    if (typeof value === 'string' && typeof converter === 'function')
      Object.assign(this, { [name!]: converter(value) });
    else super.requestUpdate(name, old, options);
  }

  /** @internal For styles that are loaded on demand. */
  addStyles(...more: CSSResult[]): void {
    this.#styles = [...new Set([...this.#styles, ...more])];
    // A document without a window, or a simulated one, shows nothing and can have no sheets.
    if (!this.ownerDocument.defaultView || !this.shadowRoot!.adoptedStyleSheets) return;
    this.shadowRoot!.adoptedStyleSheets = this.#styles.map((style) =>
      'cssText' in style ? sheetFor(this, style.cssText) : style,
    );
  }
}
