const tags =
  `en ar bn cs da de el es fa fi fr he hi hu id it ja ko nb nl pl pt
  ro ru sv th tr uk vi zh-Hans zh-Hant`.split(/\s+/);
const names = new Intl.DisplayNames('en', { type: 'language' });
const select = document.querySelector('#language');
select.append(...tags.map((tag) => new Option(names.of(tag), tag)));

select.onchange = () => {
  const zone = document.querySelector('#worded');
  zone.lang = select.value;
  zone.dir = ['ar', 'fa', 'he'].includes(select.value)
    ? 'rtl'
    : 'ltr';
};
