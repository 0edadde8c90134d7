import { absoluteUrl } from '../http/url.js';

let folder: string | undefined;

/** Says where the app serves `hash-worker.js` and `image-worker.js`, if a bundler has lost them. */
export function setWorkerFolder(url: string | URL): void {
  folder = String(url).replace(/\/?$/, '/');
}

function asUrl(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

/** A worker's script must be of the page's origin, but it may import from another. */
function startable(address: string | URL): string | undefined {
  // From its text, since webpack's URLs are look-alikes that may be relative.
  const url = absoluteUrl(String(address));
  if (url.protocol === 'file:') return;
  return url.origin === location.origin ? url.href : asUrl(`importScripts(${JSON.stringify(url)})`);
}

/** For a classic worker, the best first. A file comes first because any CSP may allow it. */
export async function* waysToStart(
  name: string,
  /** Beside this code, where the package puts it and some bundlers keep it. */
  url: () => URL,
  loadSource: () => Promise<{ default: string }>,
): AsyncGenerator<() => Worker> {
  const ways = [
    () => folder && startable(folder + name),
    () => startable(url()),
    async () => {
      const { default: source } = await loadSource();
      return source && asUrl(`${source}\n//# sourceURL=${name}`);
    },
  ];
  for (const way of ways) {
    try {
      const found = await way();
      if (found) yield () => new Worker(found, { name });
    } catch {
      // A bundle that isn't a module has no URL of its own.
    }
  }
}
