import { asRecord, isRecord } from '@upload-zone/common';
import { listIn } from './parse-body.js';
import type { Reply } from './request.js';
import { reasonIn } from './server-reason.js';

/** What servers put in `error` when there is none. */
const NO_ERROR = /^(0*|false|null|none|ok|success)$/i;
const FAILURE_WORDS = /fail|error|失败|错误|异常/i;

function isError(error: unknown): boolean {
  if (!isRecord(error)) return !!error && !NO_ERROR.test(String(error));
  // Such as { code: 0, message: '' }.
  return 'code' in error ? isError(error.code) : Object.values(error).some(isError);
}

/** A wrapper such as `{ code, msg, data }`. Its codes for success vary, so only a clear failure counts. */
function hasFailureCode({
  code,
  msg,
  message = msg,
  data,
  id,
  url,
}: Record<string, unknown>): boolean {
  if (message === undefined || id != null || url != null) return false;
  const number = Number(code);
  if (number < 0 || (number >= 400 && number < 600)) return true;
  return !!number && number !== 200 && !data && FAILURE_WORDS.test(String(message));
}

/** Many back ends answer 200 to everything, and say in the body that the upload failed. */
export function failureInBody({ body }: Reply): boolean | string {
  const outer = asRecord(body);
  const list = listIn(body);
  const report = list?.length === 1 ? { ...outer, ...asRecord(list[0]) } : outer;
  const { success, ok, status, error, errors, id, url } = report;
  if (success === true) return false;
  const isBare = !list?.length && (id ?? url) == null;
  const failed =
    /^(false|0)$/.test(String(success)) ||
    // A stored record may have a flag of either name.
    ([ok, status].includes(false) && isBare) ||
    /^(error|fail|failed|failure)$/i.test(String(status)) ||
    isError(error) ||
    (Array.isArray(errors) && errors.length > 0 && isBare) ||
    hasFailureCode(report);
  return failed && (reasonIn(report) || true);
}
