import { onDemand } from '@upload-zone/common';
import { rowButton } from '../../ui/buttons.js';
import { isSvg, kindOf } from '../../ui/file-kind.js';
import type { Feature, Zone } from '../../zone.js';

const loadCrop = onDemand('cropping', () => import('./crop.js'));

export function crop(zone: Zone): Feature {
  const stopping = new AbortController();
  const { signal } = stopping;
  const unhook = zone.uploader.hook('transform', async (context) =>
    (await loadCrop()).cropPicture(zone, context, signal),
  );
  return {
    stop() {
      unhook();
      stopping.abort();
    },
    preload: () => void loadCrop(),
    renderAction(file) {
      const hasOriginal = !file.existing && file.status !== 'preparing';
      if (!hasOriginal || kindOf(file) !== 'image' || isSvg(file.source)) return;
      return rowButton('crop', file, zone, () =>
        zone.attempt(file.name, async () => (await loadCrop()).cropAgain(zone, file, signal)),
      );
    },
  };
}
