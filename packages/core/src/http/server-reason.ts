import { isRecord } from '@upload-zone/common';

const LONGEST = 200;

/** Where frameworks list what is wrong with each field. In lower case, as all keys here. */
const LISTS = ['errors', 'violations', 'invalid-params', 'modelstate', 'messages', '_embedded'];
/** Where they put words, the most specific first. */
const WORDS = ['defaultmessage', 'message', 'msg', 'detail', 'reason', 'title', 'error'];

/** The most specific reason in a refusal, if it is short and not a web page. */
export function reasonIn(body: unknown, inList = false): string | undefined {
  if (typeof body === 'string') {
    const text = body.trim();
    return text.length <= LONGEST && !text.startsWith('<') ? text : undefined;
  }
  if (!isRecord(body)) return;
  if (Array.isArray(body)) return body.map((item) => reasonIn(item)).find(Boolean);

  const reasons = new Map<string, string | undefined>();
  for (const [name, value] of Object.entries(body)) {
    const key = name.toLowerCase();
    const reason = reasonIn(value, LISTS.includes(key));
    // Outside a list, only an array of sentences is taken for a field's errors, as Django gives them.
    const isField = inList || (Array.isArray(value) && /[^!-~]/.test(reason ?? ''));
    if (isField || LISTS.includes(key) || WORDS.includes(key)) reasons.set(key, reason);
  }
  const ranked = [
    ...LISTS,
    'file',
    isRecord(body.error) ? 'error' : '',
    ...WORDS,
    ...reasons.keys(),
  ];
  return ranked.map((key) => reasons.get(key)).find(Boolean);
}
