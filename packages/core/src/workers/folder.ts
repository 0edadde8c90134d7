let folder: string | undefined;

/** Says where the app serves `hash-worker.js` and `image-worker.js`, if a bundler has lost them. */
export function setWorkerFolder(url: string | URL): void {
  folder = String(url).replace(/\/?$/, '/');
}

/** @internal */
export function inWorkerFolder(name: string): string | undefined {
  return folder && folder + name;
}
