import { onDemand } from '@upload-zone/common';
import { html, nothing } from 'lit';
import type { UploadErrorCode, UploadFile } from 'upload-zone/core';
import { linkOf } from '../../form/form-value.js';
import { statusOf, steadyStatusOf } from '../../text/status.js';
import { rowButton } from '../../ui/buttons.js';
import { facts } from '../../ui/facts.js';
import { isViewable } from '../../ui/file-kind.js';
import { icon } from '../../ui/icons.js';
import { progressBar } from '../../ui/progress-bar.js';
import type { Zone } from '../../zone.js';
import { shortenable } from './short-name.js';

type Action = 'pause' | 'resume' | 'retry' | 'remove';

const loadViewer = onDemand('the large view', () => import('../viewer/viewer.js'));

/** Sending the same file again can't cure these. */
const FINAL: UploadErrorCode[] = [
  'file-type',
  'file-too-large',
  'file-too-small',
  'file-unreadable',
  'total-too-large',
  'not-cleaned',
  'image-too-small',
];

function mainAction({ status, error }: UploadFile, zone: Zone): Action | undefined {
  if (!zone.uploads) return;
  if (status === 'uploading' || status === 'preparing') return 'pause';
  if (status === 'paused') return 'resume';
  if (status === 'cancelled' || (error && !FINAL.includes(error.code))) return 'retry';
}

/** A `javascript:` URL from a server's data must not become a link. */
function safeLink(url: string | undefined): string | undefined {
  if (!url) return;
  const { protocol } = Object.assign(document.createElement('a'), { href: url });
  if (['http:', 'https:', 'blob:'].includes(protocol)) return url;
}

function removeForUser(file: UploadFile, zone: Zone): void {
  const init = { detail: { file }, bubbles: true, composed: true, cancelable: true };
  if (zone.dispatchEvent(new CustomEvent('upload-before-remove', init)))
    zone.uploader.removeFor('user', file);
}

export function renderFields(file: UploadFile, { features }: Zone): unknown {
  return features.map((feature) => feature.renderFields?.(file));
}

export function renderRow(file: UploadFile, zone: Zone): unknown {
  const { text, uploader, layout } = zone;
  const { name, path, status } = file;
  const said = statusOf(file, zone);
  // A server's own words may be in any language.
  const direction = status === 'error' && file.error?.details?.reason ? 'auto' : text.direction;
  // Screen readers read every bar's progress without its name, so they get one: this, or the summary's.
  const bar =
    status === 'uploading' || status === 'paused'
      ? progressBar(file.progress, name, { hidden: uploader.files.length > 1 })
      : nothing;
  const link = safeLink(file.existing ? file.existing.url : linkOf(file, zone.toLink));
  const label = shortenable(path);
  const button = (action: Action | undefined): unknown =>
    action &&
    rowButton(action, file, zone, () => {
      if (action === 'remove') removeForUser(file, zone);
      else uploader[action](file);
      zone.requestUpdate();
    });

  const thumbnail = html`<upload-thumbnail
    part="thumbnail"
    .file=${file}
    .blob=${file.blob}
    .size=${layout === 'grid' ? 176 : 48}
  ></upload-thumbnail>`;
  const view = (): void =>
    zone.attempt(name, async () => (await loadViewer()).showViewer(zone, file));
  const picture = isViewable(file)
    ? html`<button
        class="view"
        aria-label=${text.say('view', { name })}
        aria-description=${steadyStatusOf(file, zone)}
        @pointerenter=${loadViewer}
        @click=${view}
      >
        ${thumbnail}
      </button>`
    : thumbnail;
  const actions = html`<div class="actions">
    ${zone.features.map((feature) => feature.renderAction?.(file))}${button(mainAction(file, zone))}${button('remove')}
  </div>`;
  const fields = renderFields(file, zone);

  return html`
    ${layout === 'avatar' ? nothing : picture}
    <div class="body">
      <div class="name" part="name" title=${path}>
        ${link ? html`<a href=${link} target="_blank" rel="noopener" aria-label=${path}>${label}</a>` : label}
      </div>
      <div class="status" part="status" title=${status === 'error' ? said[0] : nothing}>
        ${status === 'done' && !file.existing ? icon('done') : nothing}<span dir=${direction}
          >${status === 'error' ? html`<span>${said[0]}</span>` : facts(text, said)}</span
        >
      </div>
      ${bar}
    </div>
    ${layout === 'grid' ? [fields, actions] : [actions, fields]}
  `;
}
