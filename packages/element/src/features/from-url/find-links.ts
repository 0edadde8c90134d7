import { attempt } from '@upload-zone/common';

/** Nothing unless the text is a web address, or a picture written out as one. */
export function asLink(text: string): URL | undefined {
  const trimmed = text.trim();
  if (!/^(https?:\/\/\S|data:image\/)/i.test(trimmed)) return;
  return attempt(() => new URL(trimmed));
}

/** The links of a drop or a paste. */
export function linksIn(transfer: DataTransfer): URL[] {
  // A picture inside a link is dragged with the address of the page that it leads to.
  // A template loads nothing, and runs nothing.
  const template = document.createElement('template');
  try {
    template.innerHTML = transfer.getData('text/html');
  } catch {
    // The page allows only Trusted Types.
  }
  const picture = !template.content.textContent.trim() && template.content.querySelector('img');
  const source = picture && asLink(picture.getAttribute('src') ?? '');
  if (source) return [source];
  const text = transfer.getData('text/uri-list') || transfer.getData('text/plain');
  return text.split('\n').flatMap((line) => asLink(line) ?? []);
}
