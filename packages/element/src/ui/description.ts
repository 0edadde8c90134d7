import { nothing } from 'lit';
import type { Zone } from '../zone.js';

/**
 * For the button that opens the picker. An `aria-describedby` can't reach it through the shadow roots.
 * The page may change its text at any time, so the button reads it again when it gets the focus.
 */
export function descriptionOf(zone: Zone): string | typeof nothing {
  const root = zone.getRootNode() as Partial<Document>;
  const ids = zone.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
  const sentences = [
    zone.required && zone.text.say('required'),
    zone.getAttribute('aria-description'),
    ...ids.map((id) => root.getElementById?.(id)?.textContent?.trim()),
  ];
  return sentences.filter(Boolean).join('. ') || nothing;
}
