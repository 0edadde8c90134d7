import { startTimer } from '@upload-zone/common';
import type { UploadError } from '../errors.js';
import { noReply, unconfirmed, type WireRequest } from './request.js';

/** What a machine that has just woken gets to find its network and take in a reply. */
const GRACE_MS = 30_000;
/** In a background tab every timer is late, and a silent request must still end. */
const MOST_GRACES = 3;

export interface SilenceTimer {
  /** Something moved. */
  touch(): void;
  /** The body is out, so the wait is now for the reply. */
  sent(): void;
  stop(): void;
}

/** Only silence counts, so a slow upload may take as long as it needs. */
export function silenceTimer(
  request: WireRequest,
  onSilence: (error: UploadError) => void,
): SilenceTimer {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let bodyOut = false;
  const stop = (): void => clearTimeout(timer);

  function wait(ms: number | undefined, graces: number): void {
    stop();
    if (!ms) return;
    const due = Date.now() + ms;
    timer = startTimer(ms, () => {
      // The page was asleep or frozen, and may not yet have been told what came meanwhile.
      const late = Date.now() - due > Math.min(1000, ms / 10);
      if (late && graces) wait(Math.min(ms, GRACE_MS), graces - 1);
      else onSilence(bodyOut && !request.repeatable ? unconfirmed('timeout') : noReply('timeout'));
    });
  }
  const touch = (): void => wait(bodyOut ? request.replyTimeout : request.idleTimeout, MOST_GRACES);
  touch();
  return {
    touch,
    stop,
    sent() {
      bodyOut = true;
      touch();
    },
  };
}
