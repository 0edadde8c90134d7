import type { Uploader } from 'upload-zone/core';
import type { Announcer, Heard } from '../queue-ui/announcer.js';
import { loadQueueUi, queueUi } from '../queue-ui/load.js';
import { EVENTS } from './events.js';

type Host = ConstructorParameters<typeof Announcer>[0] & { readonly uploader: Uploader };

/** Passes the queue's events to an announcer, whose code comes with the list's. */
export function announceEvents(zone: Host): void {
  let announcer: Announcer | undefined;
  const early: Heard[] = [];
  async function catchUp(): Promise<void> {
    await loadQueueUi();
    announcer = queueUi.loaded && new queueUi.loaded.Announcer(zone);
    for (const heard of early.splice(0)) announcer?.hear(...heard);
  }
  for (const name of EVENTS) {
    zone.uploader.on(name, (detail) => {
      const heard = [name, detail] as Heard;
      if (announcer) announcer.hear(...heard);
      else if (early.length) early.push(heard);
      else if (name === 'add' || name === 'reject') {
        early.push(heard);
        void catchUp();
      }
    });
  }
}
