import { css, html, nothing, type TemplateResult } from 'lit';

export const barStyles = css`
  .bar {
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--_border);
  }
  .bar > div {
    height: 100%;
    background: var(--_accent);
  }
  @media (forced-colors: active) {
    .bar {
      outline: 1px solid;
    }
    .bar > div {
      background: Highlight;
    }
  }
`;

// `.style` is set as a property, which a strict CSP allows where it forbids the attribute.
export function progressBar(
  progress: number,
  label: string,
  { hidden = false } = {},
): TemplateResult {
  const percent = Math.floor(progress * 100);
  return html`<div
    class="bar"
    part="bar"
    role="progressbar"
    aria-hidden=${hidden || nothing}
    aria-label=${label}
    aria-valuenow=${percent}
  >
    <div part="bar-fill" .style=${`width:${percent}%`}></div>
  </div>`;
}
