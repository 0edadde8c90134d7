import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { formatSize } from 'upload-zone/core';
import { loadLanguage, localeOf } from './languages.js';
import { english, type Message, type MessageName, type Messages } from './messages.js';

interface TranslatorHost extends ReactiveControllerHost, Element {
  readonly messages?: Partial<Messages>;
}

type Values = Record<string, string | number>;

/** Hebrew, Arabic and their neighbours in Unicode. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
const KINDS = { image: 'images', video: 'videos', audio: 'audio' } as const;

/** A zone's words, numbers and times, in the language of the page around it. */
export class Translator implements ReactiveController {
  #locale = 'en';
  #requested?: string = 'en';
  #loaded?: Messages;
  #observer?: MutationObserver;
  readonly #formats = new Map<string, Intl.NumberFormat>();
  readonly #zone: TranslatorHost;

  constructor(zone: TranslatorHost) {
    this.#zone = zone;
    zone.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => void this.follow());
    for (const root of [this.#zone.ownerDocument, this.#zone.getRootNode()]) {
      this.#observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    void this.follow();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Of the words that are shown, which may be English on a page that isn't. */
  get direction(): 'ltr' | 'rtl' {
    return RIGHT_TO_LEFT.test(this.say('progress')) ? 'rtl' : 'ltr';
  }

  say(name: MessageName, values: Values = {}): string {
    const own = this.wording(name);
    return this.fill(own ?? english[name], values, own ? this.#locale : 'en');
  }

  /** The app's own wording, or else, if allowed, the language's. */
  wording(name: keyof Messages, translated = true): Message | undefined {
    return this.#zone.messages?.[name] ?? (translated ? this.#loaded?.[name] : undefined);
  }

  /** An `accept` list as people would say it. */
  types(accept: string): string {
    const names = (accept.match(/[^\s,]+/g) ?? []).map((rule) => {
      const kind = rule.endsWith('/*') && KINDS[rule.slice(0, -2) as keyof typeof KINDS];
      return kind
        ? this.say(kind)
        : rule
            .replace(/\/\*|\+.*|^\./, '')
            .replace(/.*\/(.*\.)?/, '')
            .toUpperCase();
    });
    return [...new Set(names)].join(', ');
  }

  size(bytes: number, beside?: number): string {
    return formatSize(bytes, { locale: this.#locale, beside });
  }

  /** Loads the page's language, unless that is done. English stands in until it has come. */
  async follow(): Promise<void> {
    const locale = localeOf(this.#zone);
    if (locale === this.#requested) return;
    this.#locale = locale;
    this.#requested = locale;
    const loaded = await loadLanguage(locale).catch(() => {
      this.#requested = undefined;
      return undefined;
    });
    if (locale !== this.#locale) return;
    this.#loaded = loaded;
    this.#zone.requestUpdate();
  }

  number(value: number, unit?: string): string {
    const key = `${this.#locale} ${unit}`;
    const format =
      this.#formats.get(key) ??
      new Intl.NumberFormat(this.#locale, unit ? { style: 'unit', unit } : {});
    this.#formats.set(key, format);
    return format.format(value);
  }

  fill(message: Message, values: Values, language = this.#locale): string {
    if (typeof message === 'function') return message(values);
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(language).select(Number(values.count))] ?? message.other);
    return text.replace(/{(\w+)}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      return typeof value === 'number' ? this.number(value) : value;
    });
  }
}
