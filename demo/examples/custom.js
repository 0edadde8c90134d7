import { html } from 'lit';

const zone = document.querySelector('#mine');

// Any DOM node or text will do, too.
zone.renderRow = (file) => {
  const remove = () => zone.uploader.remove(file);
  const percent = Math.floor(file.progress * 100);
  return html`
    <b style="flex: 1">${file.path}</b>
    ${file.error?.message ?? `${percent}%`}
    <button @click=${remove}>Remove</button>
  `;
};
