import { html, nothing } from 'lit';
import type { Translator } from '../text/translator.js';
import { lines, notice } from '../zone/notice.js';
import type { Comeback } from './comeback.js';

export interface ComebackViewHost {
  readonly text: Translator;
  readonly inactive: boolean;
  focus(): void;
}

/** Notices of what hasn't come back by itself. */
export function renderComeback(comeback: Comeback, zone: ComebackViewHost): unknown {
  return [
    comeback.incomplete ? renderLoss(comeback, zone) : nothing,
    [true, false].map((withHandle) => renderMissing(comeback, zone, withHandle)),
  ];
}

function renderLoss(comeback: Comeback, zone: ComebackViewHost): unknown {
  const { text } = zone;
  return notice('alert', text.say('notAllKept'), nothing, text.say('dismiss'), () => {
    comeback.acceptLoss();
    zone.focus();
  });
}

function renderMissing(comeback: Comeback, zone: ComebackViewHost, withHandle: boolean): unknown {
  const { text } = zone;
  const rows = [...comeback.missing].filter(({ handle }) => !!handle === withHandle);
  if (!rows.length) return nothing;
  const button = html`<button
    class="primary"
    part="button"
    ?disabled=${zone.inactive}
    @click=${() => comeback.continue(rows)}
  >
    ${text.say('restore')}
  </button>`;
  const body = [lines(rows, text, ({ size }) => text.size(size)), withHandle ? button : nothing];
  const title = text.say(withHandle ? 'restorable' : 'unfinished');
  return notice('retry', title, body, text.say('dismiss'), () => {
    for (const row of rows) comeback.giveUp(row);
    zone.focus();
  });
}
