import { html, type TemplateResult } from 'lit';

// `.style` is set as a property, which a strict CSP allows where it forbids the attribute.
export function progressBar(progress: number, label: string): TemplateResult {
  const percent = Math.floor(progress * 100);
  return html`<div
    class="bar"
    part="bar"
    role="progressbar"
    aria-label=${label}
    aria-valuenow=${percent}
  >
    <div part="bar-fill" .style=${`width:${percent}%`}></div>
  </div>`;
}
