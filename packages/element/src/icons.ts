import { html, type TemplateResult } from 'lit';

export const PATHS = {
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3',
  retry: 'M19 12a7 7 0 1 1-2.2-5.1L19 9m0-5v5h-5',
  remove: 'M7 7l10 10M17 7 7 17',
  alert: 'M12 3a9 9 0 1 0 .01 0M12 8v5m0 3.2v.1',
  image: 'M4 5h16v14H4zm0 11 5-5 7 8m-2.5-3 2.5-2.5 4 4M15.5 9v.1',
  wait: 'M12 3a9 9 0 1 0 .01 0M12 7.5V12l3 2',
};

export type IconName = keyof typeof PATHS;

export function drawIcon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

export function icon(name: IconName): TemplateResult {
  return drawIcon(PATHS[name]);
}
