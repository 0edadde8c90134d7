import contentDisposition from 'content-disposition';
import type { Description } from '../forms/description.js';

/** Types that no browser runs as a page or a script. */
const INERT =
  /^(image\/(?!svg)[\w.-]+|video\/[\w.-]+|audio\/[\w.-]+|application\/pdf|text\/plain)$/;

/** Headers that have a stored file saved under its name, and never rendered as a page. */
export function attachmentHeaders({ name, type }: Description): Record<string, string> {
  return {
    'content-type': INERT.test(type) ? type : 'application/octet-stream',
    'content-disposition': contentDisposition(name, { fallback: name.replace(/[^ -~]/gu, '_') }),
  };
}
