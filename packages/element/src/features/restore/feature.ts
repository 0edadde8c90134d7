import { onDemand } from '@upload-zone/common';
import type { Feature, Zone } from '../../zone.js';
import { Lazy } from '../lazy.js';

/** A script that has stalled must not stop the uploads. */
const LOAD_TIMEOUT_MS = 10_000;

export const loadRestorer = onDemand(
  'restore',
  async () => (await import('./restorer.js')).Restorer,
);

export function restore(zone: Zone): Feature {
  const restorer = new Lazy(zone, loadRestorer);
  const { feature } = restorer;
  let started: Promise<unknown> | undefined;
  // A file that went before there was a record of it could be stored twice after a reload.
  const unhook = zone.uploader.hook('before-send-file', () => {
    started ??= new Promise((resolve) => {
      setTimeout(resolve, LOAD_TIMEOUT_MS);
      restorer.start().then(resolve, resolve);
    });
    return started;
  });
  return {
    ...feature,
    pick: (input) => restorer.current?.pick(input),
    hasNoticeFor: (upload) => restorer.current?.hasNoticeFor(upload),
    stop() {
      unhook();
      feature.stop!();
    },
  };
}
