import { css, html, nothing } from 'lit';
import type { UnfinishedUpload, UploadError } from 'upload-zone/core';
import { errorText } from '../text/error-text.js';
import type { Translator } from '../text/translator.js';
import { fileIcon } from './file-icons.js';

const SHOWN = 4;
const ICONS = { checking: 'wait', refused: 'alert', unfinished: 'retry' } as const;

export interface NoticeState {
  /** The name of a file or folder whose checks are taking time. */
  checking: string | undefined;
  refused: { path: string; error: UploadError }[];
  unfinished: UnfinishedUpload[];
}

export const noticeStyles = css`
  .notice {
    --_tone: var(--_accent);
    display: flex;
    align-items: flex-start;
    gap: 10px;
    padding: 4px;
    padding-inline-start: 14px;
    border: 1px solid color-mix(in srgb, var(--_tone) 30%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 6%, var(--_surface));
    color: var(--_text);
    font-size: 0.9em;
  }
  .alert {
    --_tone: var(--_danger);
  }
  .notice > svg {
    margin-top: 8px;
    color: var(--_tone);
  }
  .notice > div {
    flex: 1;
    padding: 8px 0;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  p {
    margin: 3px 0 0;
  }
  p span {
    margin-inline-start: 4px;
    color: var(--_muted);
  }
`;

export function renderNotices(
  { checking, refused, unfinished }: NoticeState,
  text: Translator,
  dismiss: (kind: keyof NoticeState) => void,
): unknown {
  const note = <Item extends { path: string }>(
    kind: keyof NoticeState,
    title: string,
    items: Item[],
    detail?: (item: Item) => string,
  ): unknown => {
    const more = items.length - SHOWN;
    return html`<div class="notice ${ICONS[kind]}" part="notice">
      ${fileIcon(ICONS[kind])}
      <div>
        <strong>${title}</strong>
        ${items.slice(0, SHOWN).map((item) => html`<p><bdi>${item.path}</bdi> <span>${detail?.(item)}</span></p>`)}
        ${more > 0 ? html`<p>${text.say('more', { count: more })}</p>` : nothing}
      </div>
      <button part="button" aria-label=${text.say('dismiss')} @click=${() => dismiss(kind)}>
        ${fileIcon('remove')}
      </button>
    </div>`;
  };
  return [
    checking ? note('checking', text.say('checking', { name: checking }), []) : nothing,
    refused.length
      ? note('refused', text.say('rejected', { count: refused.length }), refused, ({ error }) =>
          errorText(text, error),
        )
      : nothing,
    unfinished.length
      ? note('unfinished', text.say('unfinished'), unfinished, ({ size }) => text.size(size))
      : nothing,
  ];
}
