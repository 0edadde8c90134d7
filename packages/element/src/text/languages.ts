import { onDemand } from '../../../common/src/on-demand.js';
import { hostOf } from '../zone/tree.js';
import type { Messages } from './messages.js';
import type { Languages } from './more-languages.js';

const loadMore = onDemand('a language', () => import('./more-languages.js'));

const LANGUAGES: Languages = {
  ar: onDemand('a language', () => import('./locales/ar.js')),
  de: onDemand('a language', () => import('./locales/de.js')),
  es: onDemand('a language', () => import('./locales/es.js')),
  fr: onDemand('a language', () => import('./locales/fr.js')),
  ja: onDemand('a language', () => import('./locales/ja.js')),
  ko: onDemand('a language', () => import('./locales/ko.js')),
  pt: onDemand('a language', () => import('./locales/pt.js')),
  ru: onDemand('a language', () => import('./locales/ru.js')),
  'zh-Hans': onDemand('a language', () => import('./locales/zh-hans.js')),
  'zh-Hant': onDemand('a language', () => import('./locales/zh-hant.js')),
};

/** Resolves with nothing for English, for a language that we lack, or if loading fails. */
export async function loadLanguage(locale: string): Promise<Messages | undefined> {
  const { language, script } = new Intl.Locale(locale).maximize();
  try {
    const load =
      LANGUAGES[`${language}-${script}`] ??
      LANGUAGES[language] ??
      (language === 'en' ? undefined : (await loadMore()).MORE_LANGUAGES[language]);
    return (await load?.())?.default;
  } catch {
    // The console has been told.
  }
}

/** The nearest `lang`, through shadow roots, as a tag that `Intl` takes. */
export function localeOf(element: Element): string {
  const lang = element.closest('[lang]')?.getAttribute('lang');
  const host = hostOf(element.getRootNode());
  if (lang == null && host) return localeOf(host);
  try {
    // Java and PHP pages often write zh_CN.
    return new Intl.Locale(lang!.replace(/_/g, '-')).toString();
  } catch {
    return 'en';
  }
}
