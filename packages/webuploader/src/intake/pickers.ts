import { Base } from '../base.js';
import { when } from '../deferred.js';
import { containersOf } from '../host/elements.js';
import { isPlainObject } from '../objects.js';
import type { PickOptions, Target } from '../options.js';
import type { Owner } from '../owner.js';
import type { Commands } from '../widgets.js';
import { createPicker, type Picker } from './picker.js';

export function pickers(owner: Owner): Commands {
  const all: Picker[] = [];
  const spareRuid = Base.guid('rt_');
  const each = (action: (picker: Picker) => void) => () => all.forEach(action);

  function add(given: Target | PickOptions | null | undefined): unknown {
    const pick = (isPlainObject(given) ? given : { id: given }) as PickOptions;
    for (const container of containersOf('pick', pick.id))
      all.push(createPicker(owner, container, pick));
    return when();
  }

  return {
    init: () => add(owner.options.pick),
    'add-btn': add,
    // A file that was dropped, pasted or added by the page counts as the first picker's.
    'get-ruid': () => all[0]?.ruid ?? spareRuid,
    refresh: each((picker) => picker.refresh()),
    disable: each((picker) => picker.setDisabled(true)),
    enable: each((picker) => picker.setDisabled(false)),
    destroy: each((picker) => picker.destroy()),
  };
}
