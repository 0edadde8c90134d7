import type { Options } from '../options.js';

/** The items of one property over all of `accept`, each given as an array or with commas. */
function itemsOf({ accept }: Options, property: 'extensions' | 'mimeTypes'): string[] {
  const lists = [accept ?? []].flat().map((rule) => rule?.[property] || '');
  return lists.join().match(/[^\s,]+/g) ?? [];
}

/** For the input's `accept`. */
export function pickerFilter(options: Options): string {
  return itemsOf(options, 'mimeTypes').join();
}

function patternsOf(extension: string): RegExp[] {
  const compile = (text: string): RegExp => new RegExp(`\\.${text.replace(/\*/g, '.*')}$`, 'i');
  const literal = compile(extension.replace(/^\*?\./, '').replace(/[^\w*]/g, '\\$&'));
  try {
    // WebUploader didn't escape the list, so pages write `jpe?g` and `jpg|png`.
    return [literal, compile(extension)];
  } catch {
    return [literal];
  }
}

/** Tests names against `accept`. One without an extension passes. */
export function nameFilter(options: Options): (name: string) => boolean {
  const patterns = itemsOf(options, 'extensions').flatMap(patternsOf);
  return (name) =>
    !patterns.length || !/\.\w+$/.test(name) || patterns.some((pattern) => pattern.test(name));
}
