import type { UploadError } from '../errors.js';
import { noReply } from './request.js';

/** Only silence counts, so a slow upload may take as long as it needs. */
export function idleTimer(
  ms: number | undefined,
  onIdle: (error: UploadError) => void,
): { touch(): void; stop(): void } {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(timer);
  const touch = (): void => {
    stop();
    if (ms) timer = setTimeout(() => onIdle(noReply('timeout')), ms);
  };
  touch();
  return { touch, stop };
}
