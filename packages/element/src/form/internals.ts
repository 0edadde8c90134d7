/** What a zone needs of `ElementInternals`. */
export type Internals = Pick<
  ElementInternals,
  | 'form'
  | 'labels'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'setFormValue'
  | 'setValidity'
  | 'checkValidity'
  | 'reportValidity'
> & { role?: string | null };

/** The zone, as the browser would call it. */
export interface FormElement extends HTMLElement {
  formResetCallback(): void;
}

/** jsdom and happy-dom have no forms to take part in. There, the zone at least knows its validity. */
export function validityOnly(): Internals {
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
