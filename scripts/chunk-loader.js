// A build plug-in for dist/browser, whose scripts any server may host. Native imports fail there in
// two ways: a chunk that imports the entry gets a second copy if the page loaded that with a query
// or through a redirect, and browsers remember a failed import until the page is reloaded.
//
// So each chunk becomes a function that is handed its imports, by a loader in the entry.

/** `load(path, firstTry)` gives a chunk's exports. After a failure it asks for a fresh URL. */
const loader = (entry, exports) =>
  `const loadedChunks = { "./${entry}": Promise.resolve().then(() => (${exports})) };
  const chunkFailures = {};
  function loadChunk(path, firstTry) {
    const retry = chunkFailures[path] && path + "?retry=" + chunkFailures[path];
    return loadedChunks[path] = loadedChunks[path] || (retry ? import(retry) : firstTry())
      .then((chunk) => chunk.default(loadChunk))
      .catch((error) => {
        delete loadedChunks[path];
        chunkFailures[path] = Date.now();
        throw error;
      });
  }`.replace(/\n/g, '');

const STATIC_IMPORT = /^import (?:\{(.*)\} from )?(".+");$/gm;
const DYNAMIC_IMPORT = /\bimport\(("\.[^"]+")\)/g;
const EXPORT = /^export \{(.*)\};$/m;

const exportsOf = (code) => `{${EXPORT.exec(code)[1].replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')}}`;

export const chunkLoader = {
  name: 'chunk-loader',
  applyToEnvironment: ({ name }) => name === 'browser',
  renderChunk(source, { isEntry, fileName }, _options, { chunks }) {
    const entry = Object.values(chunks).find((chunk) => chunk.isEntry).fileName;
    // The first try stays a plain import, which an app's bundler can follow.
    const load = (path) =>
      path === `"./${entry}"` ? `loadChunk(${path})` : `loadChunk(${path}, () => import(${path}))`;
    const code = source.replace(DYNAMIC_IMPORT, (_, path) => load(path));
    // No line moves, so the source map holds.
    if (isEntry) return { code: loader(fileName, exportsOf(code)) + code, map: null };

    const imports = [...code.matchAll(STATIC_IMPORT)];
    const names = imports.map(([, list = '']) => `{${list.replaceAll(' as ', ': ')}}`);
    const loads = imports.map(([, , path]) => load(path));
    const start = imports.length ? `const [${names}] = await Promise.all([${loads}]);` : '';
    const body = code
      .replace(STATIC_IMPORT, '')
      .replace(EXPORT, () => `return ${exportsOf(code)};`);
    return { code: `export default async (loadChunk) => {${start}${body}\n};`, map: null };
  },
};
