import { Base, isPlainObject } from '../base.js';
import { when } from '../deferred.js';
import { acceptList, elementsOf, type PickOptions, type Target } from '../options.js';
import type { Owner } from '../owner.js';
import { FileSource } from '../source.js';
import type { Commands } from '../widgets.js';

type PickersOwner = Owner<'options' | 'trigger' | 'addFiles'>;

interface Picker {
  refresh(): void;
  setDisabled(disabled: boolean): void;
  destroy(): void;
}

/** The same markup as WebUploader's, since pages style it and script it. */
function createPicker(owner: PickersOwner, container: HTMLElement, pick: PickOptions): Picker {
  const { multiple = true, name = 'file', style = true, capture } = pick;
  const button = elementsOf(pick.button)[0] ?? document.createElement('div');
  const content = pick.innerHTML || pick.label;
  if (content) button.innerHTML = content;
  else if (!container.contains(button)) button.append(...container.childNodes);

  const input = Object.assign(document.createElement('input'), { type: 'file', name, multiple });
  input.className = 'webuploader-element-invisible';
  input.ariaLabel = button.textContent.trim();
  const types = acceptList(owner.options, 'mimeTypes').join();
  if (types) input.accept = types;
  if (capture) input.setAttribute('capture', capture);
  const label = document.createElement('label');
  label.style.cssText = 'position:absolute;inset:0;margin:0;cursor:pointer;opacity:0';
  const overlay = Object.assign(document.createElement('div'), { id: Base.guid('rt_') });
  overlay.style.cssText = 'position:absolute;top:0;left:0;width:1px;height:1px;overflow:hidden';
  overlay.append(input, label);
  container.replaceChildren(button, overlay);
  container.classList.add('webuploader-container');

  const mark = (suffix: string, on: boolean): boolean =>
    button.classList.toggle(`webuploader-pick${suffix}`, on && !!style);
  mark('', true);
  label.onmouseenter = () => void mark('-hover', true);
  label.onmouseleave = () => void mark('-hover', false);
  input.onfocus = () => void mark('-hover', true);
  input.onblur = () => void mark('-hover', false);
  label.onclick = () => input.click();
  button.onclick = () => input.click();
  input.onclick = (event) => {
    event.stopPropagation();
    owner.trigger('dialogOpen', undefined);
  };
  input.onchange = () => {
    const { jQuery } = globalThis as { jQuery?: (element: Element) => unknown };
    const _refer = jQuery?.(container) ?? [container];
    const files = Array.from(input.files ?? [], (file) =>
      Object.assign(new FileSource(null, file), { _refer }),
    );
    input.value = '';
    owner.addFiles(files);
  };

  function refresh(): void {
    const { offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height } = button;
    for (const [side, length] of Object.entries({ left, top, width, height }))
      overlay.style.setProperty(side, `${length}px`);
  }
  const resizes = new ResizeObserver(refresh);
  for (const element of [button, container]) resizes.observe(element);
  refresh();

  return {
    refresh,
    setDisabled(disabled) {
      input.disabled = disabled;
      overlay.hidden = disabled;
      button.classList.toggle('webuploader-pick-disable', disabled);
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

export function pickers(owner: PickersOwner): Commands {
  const all: Picker[] = [];
  const each = (action: (picker: Picker) => void) => () => all.forEach(action);

  function add(given: Target | PickOptions | null | undefined): unknown {
    const pick = (isPlainObject(given) ? given : { id: given }) as PickOptions;
    for (const container of elementsOf(pick.id)) all.push(createPicker(owner, container, pick));
    return when();
  }

  return {
    init: () => add(owner.options.pick),
    'add-btn': add,
    refresh: each((picker) => picker.refresh()),
    disable: each((picker) => picker.setDisabled(true)),
    enable: each((picker) => picker.setDisabled(false)),
    destroy: each((picker) => picker.destroy()),
  };
}
