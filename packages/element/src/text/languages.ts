import { onDemand } from '@upload-zone/common';
import { hostOf } from '../dom/tree.js';
import type { Messages } from './messages.js';

type Load = () => Promise<{ default: Messages }>;

const LANGUAGES: Record<string, Load | undefined> = {
  ar: onDemand('a language', () => import('./locales/ar.js')),
  bn: onDemand('a language', () => import('./locales/bn.js')),
  cs: onDemand('a language', () => import('./locales/cs.js')),
  da: onDemand('a language', () => import('./locales/da.js')),
  de: onDemand('a language', () => import('./locales/de.js')),
  el: onDemand('a language', () => import('./locales/el.js')),
  es: onDemand('a language', () => import('./locales/es.js')),
  fa: onDemand('a language', () => import('./locales/fa.js')),
  fi: onDemand('a language', () => import('./locales/fi.js')),
  fr: onDemand('a language', () => import('./locales/fr.js')),
  he: onDemand('a language', () => import('./locales/he.js')),
  hi: onDemand('a language', () => import('./locales/hi.js')),
  hu: onDemand('a language', () => import('./locales/hu.js')),
  id: onDemand('a language', () => import('./locales/id.js')),
  it: onDemand('a language', () => import('./locales/it.js')),
  ja: onDemand('a language', () => import('./locales/ja.js')),
  ko: onDemand('a language', () => import('./locales/ko.js')),
  nb: onDemand('a language', () => import('./locales/nb.js')),
  nl: onDemand('a language', () => import('./locales/nl.js')),
  pl: onDemand('a language', () => import('./locales/pl.js')),
  pt: onDemand('a language', () => import('./locales/pt.js')),
  ro: onDemand('a language', () => import('./locales/ro.js')),
  ru: onDemand('a language', () => import('./locales/ru.js')),
  sv: onDemand('a language', () => import('./locales/sv.js')),
  th: onDemand('a language', () => import('./locales/th.js')),
  tr: onDemand('a language', () => import('./locales/tr.js')),
  uk: onDemand('a language', () => import('./locales/uk.js')),
  vi: onDemand('a language', () => import('./locales/vi.js')),
  'zh-Hans': onDemand('a language', () => import('./locales/zh-hans.js')),
  'zh-Hant': onDemand('a language', () => import('./locales/zh-hant.js')),
};
LANGUAGES.no = LANGUAGES.nb;
LANGUAGES.nn = LANGUAGES.nb;
LANGUAGES.yue = LANGUAGES['zh-Hant'];

/** Resolves with nothing for English, and for a language that we lack. */
export async function loadLanguage(locale: string): Promise<Messages | undefined> {
  const { language, script } = new Intl.Locale(locale).maximize();
  const load = LANGUAGES[`${language}-${script}`] ?? LANGUAGES[language];
  return (await load?.())?.default;
}

/** The nearest `lang`, through shadow roots, as a tag that `Intl` takes. */
export function localeOf(element: Element): string {
  const lang = element.closest('[lang]')?.getAttribute('lang');
  const host = hostOf(element.getRootNode());
  if (lang == null && host) return localeOf(host);
  const subtags = (lang ?? '')
    .trim()
    // Java and PHP pages often write zh_CN, or a system's de_DE.UTF-8.
    .replace(/_/g, '-')
    .replace(/[^\w-].*/s, '')
    // Intl takes no extended language, as in zh-cmn-Hans. These two mean Traditional Chinese.
    .replace(/^zh-(yue|cht)\b(?!-han)/i, 'zh-Hant')
    .replace(/^([a-z]+)-[a-z]{3}\b/i, '$1')
    .split('-');
  for (; subtags.length; subtags.pop()) {
    try {
      return new Intl.Locale(subtags.join('-')).toString();
    } catch {
      // Its beginning may still be valid.
    }
  }
  return 'en';
}
