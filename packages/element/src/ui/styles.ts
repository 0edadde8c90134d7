import type { CSSResult } from 'lit';
import { windowOf } from '../dom/tree.js';

const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** A style sheet serves only the document whose window made it, so each document gets its own. */
function sheetFor(element: Element, cssText: string): CSSStyleSheet {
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

/** Gives a shadow root its styles, in whichever frame it is now. */
export function setStyles(root: ShadowRoot, styles: Pick<CSSResult, 'cssText'>[]): void {
  const { host, ownerDocument } = root;
  // A document without a window shows nothing, and can have no sheets.
  if (!ownerDocument.defaultView) return;
  const texts = styles.map(({ cssText }) => cssText);
  if (root.adoptedStyleSheets) {
    root.adoptedStyleSheets = texts.map((text) => sheetFor(host, text));
    return;
  }
  // Safari before 16.4. A strict CSP lets this through only with the page's nonce.
  const style = root.querySelector('style') ?? ownerDocument.createElement('style');
  const nonced = ownerDocument.querySelector<HTMLElement>(
    'style[nonce], link[nonce], script[nonce]',
  );
  if (nonced) style.nonce = nonced.nonce;
  style.textContent = texts.join('');
  root.prepend(style);
}
