import { LitElement, type CSSResult, type PropertyDeclaration } from 'lit';
import { setStyles } from './styles.js';

/** A Lit element that keeps its styles in whichever frame it is put. */
export class StyledElement extends LitElement {
  protected override createRenderRoot(): ShadowRoot {
    return (
      this.shadowRoot ??
      this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions)
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { elementStyles } = this.constructor as typeof LitElement;
    setStyles(this.shadowRoot!, elementStyles as CSSResult[]);
  }

  /** Vue assigns a static attribute's text, such as "", to the property of that name. */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    const value = name && this[name as keyof this];
    const { converter } =
      (name && (this.constructor as typeof LitElement).elementProperties.get(name)) || {};
    if (typeof value === 'string' && typeof converter === 'function')
      Object.assign(this, { [name!]: converter(value) });
    else super.requestUpdate(name, old, options);
  }
}
