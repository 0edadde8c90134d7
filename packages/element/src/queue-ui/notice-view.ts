import { css, html, nothing, type CSSResult, type ReactiveControllerHost } from 'lit';
import type { UnfinishedUpload, Uploader, UploadError } from 'upload-zone/core';
import { errorText } from '../text/error-text.js';
import type { Translator } from '../text/translator.js';
import { fileIcon, type FileIconName } from './file-icons.js';

const SHOWN = 4;
const ICONS = { checking: 'wait', refused: 'alert', unfinished: 'retry' } as const;

export interface NoticeState {
  reading?: string;
  refused: { path: string; error: UploadError }[];
  readonly unfinished: Map<string, UnfinishedUpload>;
}

export interface NoticeZone extends ReactiveControllerHost {
  readonly uploader: Uploader;
  focus(): void;
  addStyles(styles: CSSResult): void;
  readonly text: Translator;
  readonly addOns?: { readonly restorer?: { speaksFor(upload: UnfinishedUpload): boolean } };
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
  .notice .bar,
  .notice > div > button {
    margin-top: 8px;
  }
  p span {
    margin-inline-start: 4px;
    color: var(--_muted);
  }
`;

/** A note under the drop area, with a button that ends it. */
export function notice(
  icon: FileIconName,
  title: string,
  body: unknown,
  dismissal: string,
  dismiss: () => void,
): unknown {
  return html`<div class="notice ${icon}" part="notice">
    ${fileIcon(icon)}
    <div><strong>${title}</strong> ${body}</div>
    <button part="button" aria-label=${dismissal} @click=${dismiss}>${fileIcon('remove')}</button>
  </div>`;
}

/** The first few, a line each. */
export function lines<Item extends { path: string }>(
  items: Item[],
  text: Translator,
  detail?: (item: Item) => string,
): unknown {
  const more = items.length - SHOWN;
  return html`${items.slice(0, SHOWN).map((item) => html`<p><bdi>${item.path}</bdi> <span>${detail?.(item)}</span></p>`)}
  ${more > 0 ? html`<p>${text.say('more', { count: more })}</p>` : nothing}`;
}

export function renderNotices(state: NoticeState, zone: NoticeZone): unknown {
  const { text, addOns, uploader } = zone;
  const { refused } = state;
  const checking = uploader.checking.file?.name ?? state.reading;
  const unfinished = [...state.unfinished.values()].filter(
    (upload) => !addOns?.restorer?.speaksFor(upload),
  );
  zone.addStyles(noticeStyles);
  function dismiss(kind: keyof typeof ICONS): void {
    if (kind === 'checking') uploader.stopChecking();
    else if (kind === 'refused') state.refused = [];
    else {
      for (const upload of state.unfinished.values()) void upload.forget();
      state.unfinished.clear();
    }
    zone.requestUpdate();
    zone.focus();
  }
  const note = <Item extends { path: string }>(
    kind: keyof typeof ICONS,
    title: string,
    items: Item[],
    detail?: (item: Item) => string,
  ): unknown =>
    notice(ICONS[kind], title, lines(items, text, detail), text.say('dismiss'), () =>
      dismiss(kind),
    );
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
