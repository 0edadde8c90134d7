/// <reference types="vite/client" />
import 'upload-zone';
import { html, render } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { highlight } from './highlight.js';
import { showStoredFiles } from './stored-files.js';

const EXAMPLES = [
  [
    'start',
    'One tag',
    'Click, drop or paste. The files go to any back end as a plain multipart form.',
  ],
  [
    'gallery',
    'Photo gallery',
    'Large pictures are scaled down in a worker, turned upright and rid of their location.',
  ],
  [
    'sources',
    'Camera and links',
    'Take a photo, paste a link or add an iPhone’s HEIC. Each is sent without its location. Click one to see it large.',
  ],
  [
    'avatar',
    'Avatar',
    'One picture, cropped to a square before it is sent. Its row can crop it again.',
  ],
  [
    'form',
    'Edit form',
    'A real form field: it submits ids in order, and is invalid while an upload runs.',
  ],
  [
    'resumable',
    'Large files',
    'Spoil the network, or reload and add the file again. Only missing chunks are sent.',
  ],
  [
    'restore',
    'Captions, and a reload',
    'Add files, type their captions, and reload the page. The queue returns.',
  ],
  ['languages', 'Languages', 'The zone follows the nearest lang and dir.'],
  ['hooks', 'Hooks', 'Skip a file, change each request, and have the last word on the response.'],
  ['custom', 'Your own look', 'The parts placed apart, with a theme and rows of your own.'],
  [
    'webuploader',
    'WebUploader',
    'An old page, with only its script tag changed. No jQuery or Flash needed.',
  ],
] as const;

const sources = import.meta.glob<string>('../examples/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const scripts = import.meta.glob('../examples/*.js');

const listing = (name: string): unknown => {
  const source = sources[`../examples/${name}`];
  return (
    source &&
    html`<pre tabindex="0" data-file=${name}><code>${highlight(source.trim())}</code></pre>`
  );
};

render(
  [...EXAMPLES, ['stored', 'Stored files']].map(
    ([id, title]) => html`<a href="#${id}">${title}</a>`,
  ),
  document.querySelector('nav')!,
);
render(
  EXAMPLES.map(
    ([id, title, summary]) =>
      html`<section id=${id}>
        <h2>${title}</h2>
        <p>${summary}</p>
        <div class="pair">
          <div class="live">${unsafeHTML(sources[`../examples/${id}.html`])}</div>
          <div class="code">${listing(`${id}.html`)}${listing(`${id}.js`)}</div>
        </div>
      </section>`,
  ),
  document.querySelector('main')!,
);
await Promise.all(Object.values(scripts).map((run) => run()));
showStoredFiles(document.querySelector('#stored ul')!);
document.body.dataset.ready = '';
