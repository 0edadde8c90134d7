import { join, relative, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const DOCS = join(ROOT, 'docs');

/** The path in the repository that a page's link leads to, if that is outside the manual. */
export function sourcePathOf(page: string, link: string): string | undefined {
  const target = resolve(page, '..', link);
  if (link.startsWith('../') && relative(DOCS, target).startsWith('..'))
    return relative(ROOT, target).replace(/\\/g, '/');
}
