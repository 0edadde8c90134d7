const form = document.querySelector('#claim');

form.receipts.existing = [
  {
    id: '17',
    name: 'train.svg',
    type: 'image/svg+xml',
    size: 400,
    url: '/train.svg',
  },
];

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const data = new URLSearchParams(new FormData(form));
  form.querySelector('output').value = data;
});
