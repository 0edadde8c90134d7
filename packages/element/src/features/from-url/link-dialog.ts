import { css, html } from 'lit';
import { anchorOf, showDialog } from '../../ui/dialog/dialog.js';
import type { Zone } from '../../zone.js';
import { asLink } from './find-links.js';

const styles = css`
  dialog {
    max-width: 30rem;
  }
  input {
    width: 100%;
    min-height: 44px;
    padding: 0 12px;
    border: 1px solid var(--_muted);
    border-radius: calc(var(--_radius) * 0.66);
    background: none;
    color: inherit;
    font: inherit;
    /* Below this, phones zoom in. */
    font-size: max(1em, 16px);
  }
  p {
    margin: 6px 0 0;
    color: var(--_danger);
  }
  p:empty {
    margin: 0;
  }
`;

/** Resolves with nothing if it is cancelled. */
export async function askForLink(zone: Zone, signal: AbortSignal): Promise<URL | undefined> {
  if (!anchorOf(zone)) return;
  const { text } = zone;
  let link: URL | undefined;
  let wrong = false;
  function submit(event: Event): void {
    event.preventDefault();
    const typed = modal.element.querySelector('input')!.value.trim();
    // People leave the scheme out.
    link = asLink(/^[\w-]+(\.[\w-]+)+(:\d+)?\//.test(typed) ? `https://${typed}` : typed);
    wrong = !link;
    if (link) modal.element.close();
    else modal.paint();
  }
  const modal = showDialog(
    zone,
    [styles],
    () =>
      html`<h2 id="title">${text.say('fromUrl')}</h2>
        <form novalidate @submit=${submit}>
          <input
            type="url"
            dir="ltr"
            placeholder="https://"
            aria-label=${text.say('link')}
            aria-invalid=${wrong}
            aria-describedby="wrong"
          />
          <p id="wrong" role="alert">${wrong ? text.say('linkInvalid') : ''}</p>
          <footer>
            <div>
              <button type="button" class="text" @click=${() => modal.element.close()}>
                ${text.say('cropCancel')}
              </button>
              <button class="primary">${text.say('linkAdd')}</button>
            </div>
          </footer>
        </form>`,
    signal,
  );
  await modal.closed;
  return link;
}
