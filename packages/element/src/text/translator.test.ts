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

it('has every string in every language, with the same placeholders', async () => {
  const placeholders = (message) => (message.other ?? message).match(/{\w+}/g)?.sort();
  for (const lang of ['zh', 'zh-HK', 'ja', 'ko', 'es', 'pt', 'fr', 'de', 'ru', 'ar']) {
    const messages = await loadLanguage(lang);
    for (const [name, message] of Object.entries(english))
      expect(placeholders(messages[name]), `${lang} ${name}`).to.deep.equal(placeholders(message));
  }
});
