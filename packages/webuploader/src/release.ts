import { warnOnce } from '@upload-zone/common';

const LATEST = '0.1.8';
const KNOWN = ['0.1.2', '0.1.5', '0.1.6', LATEST];

/** The ways of older releases that a page can tell, and the last 0.1.x that had each. */
const LAST_IN = {
  addsAsQueued: 2,
  autoStartsAtOnce: 2,
  startsAfterHooks: 2,
  controlsOnlyAll: 2,
  limitsPerRound: 2,
  checksLimitsFirst: 2,
  omitsSizeLimit: 2,
  resetsOnlyTheList: 2,
  purgesNothing: 2,
  deniesTinyFiles: 2,
  compressesOnlyToGain: 2,
  namesNoType: 2,
  hasFewerStats: 2,
  hooksNeedAMap: 2,
  takesDraggedPictures: 2,
  imageKeepsAndEnlarges: 2,
  loadsNoJquery: 2,
  announcesEmptyBatches: 5,
  resumesEveryFile: 5,
  hasPlainPicker: 5,
  listsPurgedFiles: 6,
  announcesOnlyTheQueue: 6,
  retriesOnlyRequests: 6,
  tellsLessOfReplies: 6,
  hasNoCountEvent: 6,
};

let current = LATEST;

const patchOf = (version: string): number => Number(version.split('.')[2]);

export function getRelease(): string {
  return current;
}

export function setRelease(version: string): void {
  const wanted = String(version).replace(/^v|-alpha$/g, '');
  if (KNOWN.includes(wanted)) {
    current = wanted;
    return;
  }
  current = /^0\.1\.[0-4]$/.test(wanted) ? '0.1.2' : LATEST;
  warnOnce(`WebUploader "${version}" is taken as ${current}. Name one of ${KNOWN.join(', ')}.`);
}

/** Whether the release that the page was written for had this way. */
export function release(way: keyof typeof LAST_IN): boolean {
  return patchOf(current) <= LAST_IN[way];
}
