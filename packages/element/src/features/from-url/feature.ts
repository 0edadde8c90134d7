import { onDemand } from '@upload-zone/common';
import { sourceButton } from '../../ui/buttons.js';
import type { Feature, Zone } from '../../zone.js';
import { Lazy } from '../lazy.js';

const loadLinks = onDemand('from-url', async () => (await import('./links.js')).Links);

export function fromUrl(zone: Zone): Feature {
  const links = new Lazy(zone, loadLinks);
  return {
    ...links.feature,
    renderSource() {
      const label = zone.text.say('fromUrl');
      const ask = (): void => zone.attempt(label, async () => (await links.start())?.ask());
      return sourceButton('fromUrl', label, zone.inactive, ask);
    },
  };
}
