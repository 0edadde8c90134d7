import { EmulatedInternals, type FormElement } from './emulated-internals.js';

/** What a zone needs of `ElementInternals`. */
export type Internals = Omit<EmulatedInternals, `host${string}`> & { role?: string | null };

/** The browser's `ElementInternals`, or the best stand-in that it allows. */
export function attachInternals(zone: FormElement): Internals {
  const internals = zone.attachInternals?.();
  if (internals?.setValidity as unknown) return internals;
  return typeof FormDataEvent === 'undefined' ? validityOnly() : new EmulatedInternals(zone);
}

/** jsdom and happy-dom have no forms to take part in. There, the zone at least knows its validity. */
function validityOnly(): Internals {
  const isValid = (): boolean => !standIn.validationMessage;
  const standIn = {
    role: null,
    validationMessage: '',
    setFormValue() {},
    setValidity(flags: ValidityStateFlags, validationMessage: string) {
      Object.assign(standIn, {
        validationMessage,
        validity: { ...flags, valid: !validationMessage },
      });
    },
    checkValidity: isValid,
    reportValidity: isValid,
  };
  return standIn as unknown as Internals;
}
