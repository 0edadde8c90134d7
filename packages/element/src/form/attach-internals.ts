import type { ReactiveControllerHost } from 'lit';
import { EmulatedInternals } from './emulated-internals.js';
import { validityOnly, type FormElement, type Internals } from './internals.js';

/** The browser's `ElementInternals`, or the best stand-in that it allows. */
export function attachInternals(zone: FormElement & ReactiveControllerHost): Internals {
  const internals = zone.attachInternals?.();
  if (internals?.setValidity as unknown) return internals;
  return typeof FormDataEvent === 'undefined' ? validityOnly() : new EmulatedInternals(zone);
}
