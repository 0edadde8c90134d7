// Import this once to have Svelte's templates know the elements.

import type { UploadZone } from '../../components/zone/upload-zone.js';
import type { UploadZoneEventMap } from '../../dom/events.js';
import type { PropsByTag } from './attributes.js';

type Listeners = {
  [Name in keyof UploadZoneEventMap as `on${Name}` | `on:${Name}`]?: (
    event: UploadZoneEventMap[Name],
  ) => void;
} & {
  [Name in `on${'' | ':'}${'input' | 'change'}`]?: (
    event: Event & { currentTarget: UploadZone },
  ) => void;
};

// The global attributes are left open, since naming them would take Svelte's own types.
type Tags = {
  [Name in keyof PropsByTag<Listeners>]: PropsByTag<Listeners>[Name] & Record<string, unknown>;
};

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Svelte declares it as one
  namespace svelteHTML {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into Svelte's own list
    interface IntrinsicElements extends Tags {}
  }
}
