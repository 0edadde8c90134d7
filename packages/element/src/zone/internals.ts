/** What a zone needs of `ElementInternals`. */
export type Internals = Pick<
  ElementInternals,
  | 'form'
  | 'labels'
  | 'role'
  | 'validity'
  | 'validationMessage'
  | 'willValidate'
  | 'setFormValue'
  | 'setValidity'
  | 'checkValidity'
  | 'reportValidity'
>;

/** jsdom and happy-dom have no form-associated elements. There, the zone at least knows its validity. */
export function attachInternals(element: HTMLElement): Internals {
  const internals = element.attachInternals?.();
  if (internals?.setValidity as unknown) return internals;
  const isValid = (): boolean => !standIn.validationMessage;
  const standIn = {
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
