// The classic script: the global, and a module for whichever loader fetched it.

import { offerToLoader } from './host/loaders.js';
import { WebUploader } from './index.js';

const page = globalThis as { WebUploader?: unknown; document?: Document };
const script = page.document?.currentScript as HTMLScriptElement | null | undefined;
const previous = page.WebUploader;

if (script?.dataset.version) WebUploader.version = script.dataset.version;

page.WebUploader = Object.assign(WebUploader, {
  noConflict(): unknown {
    page.WebUploader = previous;
    return WebUploader;
  },
});
offerToLoader(WebUploader, script);
