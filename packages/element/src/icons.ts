import { html, type TemplateResult } from 'lit';

export const PATHS = {
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3',
  image: 'M4 5h16v14H4zm0 11 5-5 7 8m-2.5-3 2.5-2.5 4 4M15.5 9v.1',
};

export type IconName = keyof typeof PATHS;

export function drawIcon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

export function icon(name: IconName): TemplateResult {
  return drawIcon(PATHS[name]);
}
