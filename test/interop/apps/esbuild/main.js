import 'upload-zone';

const zone = document.querySelector('upload-zone');
const output = document.querySelector('output');
const show = () => (output.value = zone.value.join());

zone.headers = { 'x-token': 'secret' };
zone.addEventListener('change', show);
document.querySelector('button').onclick = () => {
  zone.value = [];
  show();
};
