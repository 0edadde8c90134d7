import { html, type TemplateResult } from 'lit';

const PAGE = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zv5h5';

const PATHS = {
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3',
  image: 'M4 5h16v14H4zm0 11 5-5 7 8m-2.5-3 2.5-2.5 4 4M15.5 9v.1',
  retry: 'M19 12a7 7 0 1 1-2.2-5.1L19 9m0-5v5h-5',
  remove: 'M7 7l10 10M17 7 7 17',
  alert: 'M12 3a9 9 0 1 0 .01 0M12 8v5m0 3.2v.1',
  wait: 'M12 3a9 9 0 1 0 .01 0M12 7.5V12l3 2',
  pause: 'M9 6v12M15 6v12',
  resume: 'M8 5.5v13L18.5 12z',
  done: 'M5 12.5l4.5 4.5L19 7.5',
  move: 'M6 8h12M6 12h12M6 16h12',
  crop: 'M7 3v14h14M3 7h14v14',
  zoom: 'M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5 20 20M8 10.5h5M10.5 8v5',
  previous: 'M14.5 6l-6 6 6 6',
  next: 'M9.5 6l6 6-6 6',
  camera: 'M3.5 8H8l1.5-2.5h5L16 8h4.5v11h-17zM12 10a3.2 3.2 0 1 0 .01 0',
  fromUrl: 'M10 14l4-4M11 7l1.5-1.5a4 4 0 0 1 6 6L17 13M13 17l-1.5 1.5a4 4 0 0 1-6-6L7 11',
  file: PAGE,
  pdf: `${PAGE}M9 13h6M9 17h4`,
  sheet: 'M4 5h16v14H4zm0 5h16M4 14.5h16M10 5v14',
  slides: 'M4 5h16v11H4zm8 11v4m-4 0h8',
  text: `${PAGE}M9 13h6M9 17h4`,
  archive: `${PAGE}M10 7v1m0 3v1m0 3v2`,
  video: 'M3 7h12v10H3zm12 4 6-3v8l-6-3',
  audio: 'M9 17V6l10-2v11M9 17a2.5 2.5 0 1 0 0 .1M19 15a2.5 2.5 0 1 0 0 .1',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
