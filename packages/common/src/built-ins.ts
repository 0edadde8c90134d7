// Old pages declare a `Map` or a `URL` of their own. The build has the scripts in dist/browser
// take these names from here.

type Globals = typeof globalThis;

let frame: HTMLIFrameElement | undefined;

/** The browser's own, from a hidden frame if the page has replaced it. */
function builtIn<Value>(pick: (from: Globals) => Value): Value {
  const found = pick(globalThis);
  if (/\[native code]/.test(`${found}`) || !globalThis.document) return found;
  try {
    if (!frame) {
      frame = document.createElement('iframe');
      // In a shadow root, it isn't among the page's `frames`.
      const host = document.documentElement.appendChild(document.createElement('span'));
      host.style.display = 'none';
      host.attachShadow({ mode: 'closed' }).append(frame);
    }
    return pick(frame.contentWindow as Window & Globals);
  } catch {
    // A sandbox may forbid it.
    return found;
  }
}

export const Map = /* @__PURE__ */ builtIn((from) => from.Map);
export const Set = /* @__PURE__ */ builtIn((from) => from.Set);
export const URL = /* @__PURE__ */ builtIn((from) => from.URL);
export const File = /* @__PURE__ */ builtIn((from) => from.File);
/** Prototype and MooTools replace it with one that takes no iterable. */
export const arrayFrom = /* @__PURE__ */ builtIn((from) => from.Array.from).bind(Array);
