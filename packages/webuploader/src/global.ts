// The classic script: the global, and an AMD module for pages that use RequireJS.

import { WebUploader } from './index.js';

const page = globalThis as {
  WebUploader?: unknown;
  define?: { amd?: unknown } & ((factory: () => unknown) => void);
};
const previous = page.WebUploader;

page.WebUploader = Object.assign(WebUploader, {
  noConflict(): unknown {
    page.WebUploader = previous;
    return WebUploader;
  },
});
if (page.define?.amd) page.define(() => WebUploader);
