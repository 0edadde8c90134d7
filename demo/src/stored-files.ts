import { html, render } from 'lit';
import { formatSize, type FileRecord } from 'upload-zone/core';

const SHOWN = 100;

async function allFiles(): Promise<FileRecord[]> {
  const files: FileRecord[] = [];
  for (let url: string | undefined = '/uploads?limit=1000'; url;) {
    const page: { files: FileRecord[]; next?: string } = await (await fetch(url)).json();
    files.push(...page.files);
    url = page.next;
  }
  return files;
}

export function showStoredFiles(list: HTMLElement): void {
  async function refresh(): Promise<void> {
    const files = (await allFiles()).reverse();
    const rows = files.slice(0, SHOWN).map(
      ({ name, path, size, url }) =>
        html`<li>
          <a href=${url}>${path ?? name}</a>
          <span>${formatSize(size)}</span>
          <button
            aria-label="Delete ${name}"
            @click=${() => fetch(url, { method: 'DELETE' }).then(refresh)}
          >
            Delete
          </button>
        </li>`,
    );
    const rest = files.length > SHOWN ? html`<li>and ${files.length - SHOWN} older ones</li>` : '';
    render(rows.length ? [rows, rest] : html`<li>Nothing yet.</li>`, list);
  }
  document.addEventListener('upload-complete', refresh);
  // For the WebUploader example, which has no such event.
  new IntersectionObserver(refresh).observe(list);
}
