import { inLaterTask } from '@upload-zone/common';
import { Base } from '../base.js';
import { getDollar } from '../host/dollar.js';
import { elementsOf } from '../host/elements.js';
import type { PickOptions } from '../options.js';
import type { Owner } from '../owner.js';
import { release } from '../release.js';
import { FileSource } from '../source.js';
import { pickerFilter } from './accept.js';

export interface Picker {
  ruid: string;
  refresh(): void;
  setDisabled(disabled: boolean): void;
  destroy(): void;
}

function createButton(container: HTMLElement, pick: PickOptions): HTMLElement {
  const button = elementsOf(pick.button)[0] ?? document.createElement('div');
  const content = pick.innerHTML || pick.label;
  if (typeof content === 'object') button.replaceChildren(...elementsOf(content));
  else if (content) button.innerHTML = content;
  // Moved, not copied, so that a framework's bindings live on.
  else if (!container.contains(button)) button.replaceChildren(...container.childNodes);
  return button;
}

function cover(button: HTMLElement, overlay: HTMLElement): void {
  const { offsetWidth: width, offsetHeight: height } = button;
  if (!width || !height) return;
  const place = (lengths: object): void => {
    for (const [name, length] of Object.entries(lengths))
      overlay.style.setProperty(name, `${length}px`);
  };
  place({ left: button.offsetLeft, top: button.offsetTop, width, height });
  // Offsets ignore a dialog's opening animation, but may be counted from a table's cell.
  if (button.offsetParent === overlay.offsetParent) return;
  const [wanted, got] = [button.getBoundingClientRect(), overlay.getBoundingClientRect()];
  place({
    left: button.offsetLeft + wanted.left - got.left,
    top: button.offsetTop + wanted.top - got.top,
  });
}

/** The same markup as WebUploader's, since pages style it and script it. */
export function createPicker(owner: Owner, container: HTMLElement, pick: PickOptions): Picker {
  const { multiple = true, name = 'file', style = true, capture } = pick;
  const ruid = Base.guid('rt_');
  const button = createButton(container, pick);

  const input = Object.assign(document.createElement('input'), { type: 'file', name, multiple });
  input.className = 'webuploader-element-invisible';
  input.setAttribute('aria-label', button.textContent.trim());
  const types = pickerFilter(owner.options);
  if (types) input.accept = types;
  if (capture) input.setAttribute('capture', capture);
  const label = document.createElement('label');
  label.style.cssText = 'display:block;width:100%;height:100%;cursor:pointer;opacity:0';
  const overlay = Object.assign(document.createElement('div'), { id: `rt_${ruid}` });
  overlay.style.cssText = 'position:absolute;top:0;left:0;width:1px;height:1px;overflow:hidden';
  overlay.append(input, label);
  container.replaceChildren(button, overlay);
  container.classList.add('webuploader-container');

  const styled = !!style || release('hasPlainPicker');
  const mark = (suffix: string, on: boolean): boolean =>
    button.classList.toggle(`webuploader-pick${suffix}`, on && styled);
  mark('', true);
  label.onmouseenter = () => void mark('-hover', true);
  label.onmouseleave = () => void mark('-hover', false);
  input.onfocus = () => void mark('-hover', true);
  input.onblur = () => void mark('-hover', false);

  // The page hears one click, the input's, and can prevent it to keep the dialog shut.
  function open(event: Event): void {
    event.stopPropagation();
    // Or an enclosing link or submit button would act too.
    event.preventDefault();
    input.click();
  }
  label.onclick = open;
  button.onclick = open;
  input.onclick = () => void (release('hasPlainPicker') || owner.trigger('dialogOpen', undefined));
  input.onchange = () => {
    const _refer = getDollar()?.(container) ?? [container];
    const files = Array.from(input.files ?? [], (file) =>
      Object.assign(new FileSource(ruid, file), { _refer }),
    );
    // Emptied so that the same file can be picked again, once the page's listeners have read it.
    inLaterTask(() => Object.assign(input, { value: '' }));
    if (files.length) owner.request('add-file', [files]);
  };

  const refresh = (): void => cover(button, overlay);
  const resizes = new ResizeObserver(refresh);
  for (const element of [button, container]) resizes.observe(element);
  refresh();

  return {
    ruid,
    refresh,
    setDisabled(disabled) {
      input.disabled = disabled;
      overlay.hidden = disabled;
      button.classList.toggle('webuploader-pick-disable', disabled);
      refresh();
    },
    destroy() {
      resizes.disconnect();
      overlay.remove();
      button.onclick = null;
      container.classList.remove('webuploader-container');
      for (const suffix of ['', '-hover', '-disable']) mark(suffix, false);
    },
  };
}
