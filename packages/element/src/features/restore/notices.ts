import { html, nothing } from 'lit';
import { lines, notice } from '../../ui/notice.js';
import type { Zone } from '../../zone.js';
import type { QueueLoader } from './queue-loader.js';

/** Notices of what hasn't come back by itself. */
export function renderNotices(loader: QueueLoader, zone: Zone): unknown {
  return [
    loader.incomplete ? renderLoss(loader, zone) : nothing,
    [true, false].map((withHandle) => renderMissing(loader, zone, withHandle)),
  ];
}

function renderLoss(loader: QueueLoader, zone: Zone): unknown {
  const { text } = zone;
  return notice('alert', text.say('notAllKept'), nothing, text.say('dismiss'), () => {
    loader.acceptLoss();
    zone.focus();
  });
}

function renderMissing(loader: QueueLoader, zone: Zone, withHandle: boolean): unknown {
  const { text } = zone;
  const rows = [...loader.missing].filter(({ handle }) => !!handle === withHandle);
  if (!rows.length) return nothing;
  const button = html`<button
    class="primary"
    part="button"
    ?disabled=${zone.inactive}
    @click=${() => loader.continue(rows)}
  >
    ${text.say('restore')}
  </button>`;
  const body = [lines(rows, text, ({ size }) => text.size(size)), withHandle ? button : nothing];
  const title = text.say(withHandle ? 'restorable' : 'unfinished');
  return notice('retry', title, body, text.say('dismiss'), () => {
    for (const row of rows) loader.giveUp(row);
    zone.focus();
  });
}
