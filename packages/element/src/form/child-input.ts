import { stop } from '../dom/events.js';

const ATTRIBUTES = [
  'name',
  'accept',
  'multiple',
  'required',
  'disabled',
  'capture',
  'form',
  'webkitdirectory',
];

const taken = new WeakSet<Element>();

/**
 * Takes over from an `<input type="file">` that stood in for the zone until its script came. The
 * input stays, hidden, for its label and for a picker that is still open.
 */
export function takeOverInput(zone: Element, onPick: (input: HTMLInputElement) => void): void {
  const input = zone.querySelector<HTMLInputElement>('input[type=file]');
  if (!input || taken.has(input)) return;
  taken.add(input);
  for (const name of ATTRIBUTES) {
    const own = name.replace('webkit', '');
    const value = input.getAttribute(name);
    if (value !== null && !zone.hasAttribute(own)) zone.setAttribute(own, value);
  }
  Object.assign(input, { name: '', required: false, disabled: false });
  input.style.display = 'none';
  input.addEventListener('input', stop);
  input.addEventListener('change', stop);
  input.addEventListener('change', () => onPick(input));
  if (input.files?.length) onPick(input);
}
