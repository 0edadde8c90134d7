import { extensionsOf, isText } from '@upload-zone/common';
import { UploadError } from 'upload-zone/core';

const PAGE_START = /^\s*(<!--.*?-->\s*)?<(!doctype html|html|head|body|script)\b/is;
/** Files with these extensions are never plain text. */
const BINARY = ['image/*', 'video/*', 'audio/*']
  .flatMap(extensionsOf)
  .filter((extension) => extension !== 'svg');

/** What a reply is, by its first bytes. Servers call many a file `text/html` by default. */
export async function sniff(body: Blob, type: string): Promise<'page' | 'text' | 'binary'> {
  const start = new Uint8Array(await body.slice(0, 1024).arrayBuffer());
  const text = new TextDecoder().decode(start);
  if (PAGE_START.test(text) || (type === 'text/html' && /^\s*<(?!svg|\?xml)/.test(text)))
    return 'page';
  return isText(start) ? 'text' : 'binary';
}

/** Refuses a sign-in page or an error message that has come in place of a file with one of these names. */
export function checkIsFile(
  content: 'page' | 'text' | 'binary',
  names: string[],
  takesPages: boolean,
): void {
  const extensions = names.flatMap(
    (name) => /\.([a-z][a-z\d]{1,4})$/i.exec(name)?.[1]!.toLowerCase() ?? [],
  );
  const isWrong =
    content === 'page'
      ? !takesPages || extensions.some((extension) => !/html?$/.test(extension))
      : content === 'text' && extensions.some((extension) => BINARY.includes(extension));
  if (isWrong)
    throw new UploadError(
      'link-not-file',
      'That link leads to a web page, not to the file. Save the file, then add it.',
    );
}
