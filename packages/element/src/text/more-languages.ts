import { onDemand } from '../../../common/src/on-demand.js';
import type { Messages } from './messages.js';

export type Languages = Record<string, (() => Promise<{ default: Messages }>) | undefined>;

/** Apart from the most used ones, since every page would pay for so long a list. */
export const MORE_LANGUAGES: Languages = {
  bn: onDemand('a language', () => import('./locales/bn.js')),
  cs: onDemand('a language', () => import('./locales/cs.js')),
  da: onDemand('a language', () => import('./locales/da.js')),
  el: onDemand('a language', () => import('./locales/el.js')),
  fa: onDemand('a language', () => import('./locales/fa.js')),
  fi: onDemand('a language', () => import('./locales/fi.js')),
  he: onDemand('a language', () => import('./locales/he.js')),
  hi: onDemand('a language', () => import('./locales/hi.js')),
  hu: onDemand('a language', () => import('./locales/hu.js')),
  id: onDemand('a language', () => import('./locales/id.js')),
  it: onDemand('a language', () => import('./locales/it.js')),
  nb: onDemand('a language', () => import('./locales/nb.js')),
  nl: onDemand('a language', () => import('./locales/nl.js')),
  pl: onDemand('a language', () => import('./locales/pl.js')),
  ro: onDemand('a language', () => import('./locales/ro.js')),
  sv: onDemand('a language', () => import('./locales/sv.js')),
  th: onDemand('a language', () => import('./locales/th.js')),
  tr: onDemand('a language', () => import('./locales/tr.js')),
  uk: onDemand('a language', () => import('./locales/uk.js')),
  vi: onDemand('a language', () => import('./locales/vi.js')),
};

MORE_LANGUAGES.no = MORE_LANGUAGES.nb;
