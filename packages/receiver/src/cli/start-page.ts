// The page that the command serves at `/`: a zone, and the stored files.

import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>upload-zone</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css">
<script type="module" src="upload-zone/upload-zone.js"></script>
<script type="module" src="page.js"></script>
<main>
  <h1>Upload files</h1>
  <upload-zone endpoint="uploads" protocol="resumable" multiple></upload-zone>
  <h2>Stored files</h2>
  <ul></ul>
</main>`;

const STYLE = `
body { margin: 0; font: 0.9375rem/1.4 system-ui, sans-serif }
main { max-width: 40rem; margin: 3rem auto; padding: 0 1rem }
h1 { font-size: 1.5rem }
h2 { margin-top: 2.5rem; font-size: 1.1rem }
ul { padding: 0; list-style: none }
ul:empty::before { content: 'None yet.'; opacity: 0.7 }
li { display: flex; gap: 1rem; justify-content: space-between; padding: 0.5rem 0; border-top: 1px solid #8884 }
a { color: inherit; overflow-wrap: anywhere }
span { opacity: 0.7; white-space: nowrap }`;

const SCRIPT = `
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
async function list() {
  const rows = document.createDocumentFragment();
  for (let next = 'uploads?limit=1000'; next; ) {
    const page = await (await fetch(next)).json();
    for (const { name, path = name, size, url } of page.files) {
      const row = make('li');
      row.append(make('a', { href: url, textContent: path }), make('span', { textContent: size.toLocaleString('en') + ' bytes' }));
      rows.prepend(row);
    }
    next = page.next;
  }
  document.querySelector('ul').replaceChildren(rows);
}
addEventListener('upload-complete', list);
list();`;

const OWN = new Map([
  ['/', ['text/html', PAGE]],
  ['/page.css', ['text/css', STYLE]],
  ['/page.js', ['text/javascript', SCRIPT]],
]);
const SCRIPTS = new URL('../browser/', import.meta.url);

/** Resolves with false if the request is for none of the page's files. */
export async function serveStartPage(req: IncomingMessage, res: ServerResponse): Promise<boolean> {
  const path = req.url?.split('?')[0] ?? '';
  const script = /^\/upload-zone\/((?:locales\/)?[\w-]+\.js)$/.exec(path)?.[1];
  const [type, text] = script
    ? ['text/javascript', await readFile(new URL(script, SCRIPTS), 'utf8').catch(() => undefined)]
    : (OWN.get(path) ?? []);
  if (text === undefined || (req.method !== 'GET' && req.method !== 'HEAD')) return false;
  res.writeHead(200, {
    'content-type': `${type}; charset=utf-8`,
    'content-security-policy':
      "default-src 'self' blob: data:; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
    'cache-control': 'no-cache',
  });
  res.end(text);
  return true;
}
