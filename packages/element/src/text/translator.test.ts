import { expect } from 'chai';
import { sized, until } from '../../../../test/support/in-page.js';
import { mount, texts } from '../../../../test/support/zone.js';
import { loadLanguage } from './languages.js';
import { english } from './messages.js';

const shows = (zone, selector, words) =>
  until(async () => (await texts(zone, selector)).join().includes(words));

it('follows the nearest lang, as it changes', async () => {
  const { zone, root } = await mount(
    '<div lang="de"><p lang="zh_TW"><upload-zone></upload-zone></p></div>',
  );
  expect(await shows(zone, '.label', '將檔案')).to.equal(true);
  for (const [lang, words] of Object.entries({
    'zh-CN': '将文件',
    'pt-BR': 'Solte',
    tlh: 'Drop',
    'not a tag': 'Drop',
  })) {
    root.querySelector('p').lang = lang;
    expect(await shows(zone, '.label', words)).to.equal(true);
  }
});

it('uses the language’s plurals, numbers and units, in errors too', async () => {
  const { zone } = await mount(
    '<upload-zone lang="ru" multiple max-file-size="1500"></upload-zone>',
  );
  await shows(zone, '.label', 'Перетащите');
  await zone.addFiles(['a', 'b', 'c'].map((name) => sized(name, 2500)));
  expect((await texts(zone, '.notice strong, .notice span')).slice(0, 2)).to.deep.equal([
    'Не добавлено 3 файла',
    'Размер файла — 2,5 кБ, максимум — 1,5 кБ.',
  ]);
});

it('lets the app replace any string', async () => {
  const { zone } = await mount('<upload-zone max-file-size="1"></upload-zone>');
  zone.messages = {
    browse: 'hunt',
    'error.file-too-large': 'Over {limit}!',
    rejected: ({ count }) => `${count} out`,
  };
  await zone.addFiles([sized('a', 2)]);
  expect(await texts(zone, 'u, .notice strong, .notice span')).to.deep.equal([
    'hunt',
    '1 out',
    'Over 1 byte!',
  ]);
});

const LANGUAGES =
  `ar bn cs da de el es fa fi fr he hi hu id it ja ko nb nl no pl pt ro ru sv th tr uk vi
  zh zh-HK`.split(/\s+/);
/** After a number, their nouns stay as they are. */
const NO_AGREEMENT = ['bn', 'fa', 'hu', 'tr'];
const placeholders = (text) => [...new Set(text.match(/{\w+}/g))].sort();

for (const lang of LANGUAGES) {
  it(`has every string in ${lang}, with its placeholders and plural forms`, async () => {
    const [messages, german] = [await loadLanguage(lang), await loadLanguage('de')];
    expect(messages).to.have.all.keys(Object.keys(german)).and.include.keys(Object.keys(english));
    const rules = new Intl.PluralRules(lang);
    const needed = [...new Set(Array.from({ length: 200 }, (_, at) => rules.select(at + 1)))];
    for (const [name, message] of Object.entries(messages)) {
      const model = english[name] ?? german[name];
      const wanted = placeholders(model.other ?? model);
      expect(placeholders(message.other ?? message), name).to.deep.equal(wanted);
      // "The limit is: 3" needs no agreement.
      if (typeof message === 'string' && /[:：] \{count}$|\{count}\.$/.test(message)) continue;
      if (!model.other || needed.length === 1 || NO_AGREEMENT.includes(lang)) continue;
      expect(message, name).to.include.keys(needed);
      expect(rules.resolvedOptions().pluralCategories, name).to.include.members(
        Object.keys(message),
      );
      for (const form of Object.values(message))
        expect(wanted, name).to.include.members(placeholders(form));
    }
  });
}
