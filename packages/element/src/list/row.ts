import { html, nothing } from 'lit';
import type { UploadFile, Uploader, UploadErrorCode } from 'upload-zone/core';
import { pace } from '../progress/pace.js';
import { progressBar } from '../progress/progress-bar.js';
import { fileIcon } from '../queue-ui/file-icons.js';
import { errorText } from '../text/error-text.js';
import type { Translator } from '../text/translator.js';

export interface RowZone {
  readonly uploader: Uploader;
  readonly text: Translator;
  readonly layout?: 'list' | 'grid' | 'avatar';
  readonly uploads: boolean;
  readonly inactive: boolean;
  requestUpdate(): void;
}

type Action = 'pause' | 'resume' | 'retry' | 'remove';

/** Sending the same file again can't cure these. */
const FINAL: UploadErrorCode[] = [
  'file-type',
  'file-too-large',
  'file-too-small',
  'file-unreadable',
  'total-too-large',
];

const WAITS = { retry: 'retrying', offline: 'offline', server: 'serverAway' } as const;

function statusOf(file: UploadFile, { text, uploader }: RowZone): string[] {
  const size = text.size(file.size);
  const progress = text.say('progress', { loaded: text.size(file.loaded), size });
  switch (file.status) {
    case 'error':
      return [errorText(text, file.error!)];
    case 'uploading':
      if (file.waiting) return [text.say(WAITS[file.waiting])];
      return file.loaded < file.size
        ? [progress, ...pace(text, file)]
        : [size, text.say('finishing')];
    case 'paused':
      return [text.say('paused'), progress];
    case 'done':
      if (file.existing) return file.size ? [size] : [];
      return [text.say(file.instant ? 'instant' : 'done'), size];
    case 'queued':
      return uploader.busy ? [text.say('queued'), size] : [size];
    default:
      return [text.say(file.status), size];
  }
}

function mainAction({ status, error }: UploadFile, zone: RowZone): Action | undefined {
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

export function renderRow(file: UploadFile, zone: RowZone): unknown {
  const { text, uploader, layout } = zone;
  const { name, path, status } = file;
  const words = statusOf(file, zone).join(' · ');
  const link = safeLink(file.existing?.url);
  const label = html`<bdi>${path}</bdi>`;
  const button = (action: Action | undefined): unknown => {
    if (!action) return nothing;
    const title = text.say(action, { name });
    const act = (): void => {
      uploader[action](file);
      zone.requestUpdate();
    };
    return html`<button
      part="button"
      data-action=${action}
      aria-label=${title}
      title=${title}
      ?disabled=${zone.inactive}
      @click=${act}
    >
      ${fileIcon(action)}
    </button>`;
  };

  return html`
    ${
      layout === 'avatar'
        ? nothing
        : html`<upload-thumbnail
            part="thumbnail"
            .file=${file}
            .blob=${file.blob}
            .size=${layout === 'grid' ? 176 : 48}
          ></upload-thumbnail>`
    }
    <div class="body">
      <div class="name" part="name" title=${path}>
        ${link ? html`<a href=${link} target="_blank" rel="noopener">${label}</a>` : label}
      </div>
      <div class="status" part="status" title=${status === 'error' ? words : nothing}>
        ${status === 'done' && !file.existing ? fileIcon('done') : nothing}<span dir="auto"
          >${words}</span
        >
      </div>
      ${status === 'uploading' || status === 'paused' ? progressBar(file.progress, name) : nothing}
    </div>
    <div class="actions">${button(mainAction(file, zone))}${button('remove')}</div>
  `;
}
