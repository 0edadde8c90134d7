// The routes of "your own server" that the guides call. The real server and the simulated one share them.

import type { FileRecord } from 'upload-zone/core';

export interface Answer {
  status: number;
  body?: unknown;
}

export function answerExample(
  url: URL,
  authorization: string | undefined,
  stored: Iterable<FileRecord>,
): Answer {
  const route = url.pathname.split('/')[2];
  if (route === 'known') {
    const file = [...stored].find(({ md5 }) => md5 === url.searchParams.get('md5'));
    return { status: 200, body: { file } };
  }
  if (route === 'refuse')
    return { status: 422, body: { message: 'The scan is too dark. Take it again.' } };
  if (route === 'private' && authorization !== 'Bearer secret')
    return { status: 401, body: { message: 'Sign in first.' } };
  // The others take the bytes, and keep nothing.
  return { status: 200, body: { id: '1' } };
}
