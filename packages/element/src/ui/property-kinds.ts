// How a property is read from text, be that an attribute or what a framework assigns.

import { defaultConverter, type PropertyDeclarations } from 'lit';

/** Vue and React 18 write `false` as text. */
export const flag = {
  type: Boolean,
  converter: (text: string | null): boolean => text !== null && text !== 'false',
};
export const number = {
  converter: (text: string | null): number | undefined => (text?.trim() ? Number(text) : undefined),
};
export const json = {
  converter: (text: string | null): unknown => defaultConverter.fromAttribute!(text, Array),
};
export const scriptOnly = { attribute: false };

/** Gives `maxFiles` the attribute `max-files`, where Lit would take `maxfiles`. */
export function withDashes(properties: PropertyDeclarations): PropertyDeclarations {
  return Object.fromEntries(
    Object.entries(properties).map(([name, kind]) => [
      name,
      { attribute: name.replace(/[A-Z]/g, '-$&').toLowerCase(), ...kind },
    ]),
  );
}
