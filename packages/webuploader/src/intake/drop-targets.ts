import { droppedFiles } from 'upload-zone/drop';
import { elementsOf } from '../options.js';
import type { Owner } from '../owner.js';
import type { Commands } from '../widgets.js';

type DropTargetsOwner = Owner<'options' | 'trigger' | 'addFiles'>;

const OVER = 'webuploader-dnd-over';
const DENIED = 'webuploader-dnd-denied';

async function take(owner: DropTargetsOwner, transfer: DataTransfer): Promise<void> {
  const found = await droppedFiles(transfer);
  owner.addFiles(found.map((input) => ('file' in input ? input.file : input)));
}

function watchDrags(owner: DropTargetsOwner, container: HTMLElement, signal: AbortSignal): void {
  let depth = 0;
  let denied = false;
  const show = (to: number): void => {
    depth = Math.max(0, to);
    container.classList.toggle(OVER, depth > 0);
    container.classList.toggle(DENIED, depth > 0 && denied);
  };
  const on = (
    type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
    handle: (transfer: DataTransfer) => void,
  ): void =>
    container.addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event.dataTransfer);
      },
      { signal },
    );

  on('dragenter', ({ items }) => {
    if (!depth) denied = !owner.trigger('dndAccept', items);
    show(depth + 1);
  });
  on('dragover', (transfer) => {
    transfer.dropEffect = denied ? 'none' : 'copy';
  });
  on('dragleave', () => show(depth - 1));
  on('drop', (transfer) => {
    if (!denied) void take(owner, transfer);
    show(0);
  });
}

export function dragAndDrop(owner: DropTargetsOwner): Commands {
  const listening = new AbortController();
  const { signal } = listening;
  return {
    init() {
      const containers = elementsOf(owner.options.dnd).map((node) =>
        (node as Node) === document ? document.body : node,
      );
      for (const container of containers) watchDrags(owner, container, signal);
      if (!containers.length || !owner.options.disableGlobalDnd) return;
      for (const type of ['dragover', 'drop'])
        document.addEventListener(type, (event) => event.preventDefault(), { signal });
    },
    destroy: () => listening.abort(),
  };
}

export function paste(owner: DropTargetsOwner): Commands {
  const listening = new AbortController();
  const onPaste = (event: ClipboardEvent): void => {
    if (!event.clipboardData?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    owner.addFiles(event.clipboardData.files);
  };
  return {
    init() {
      for (const container of elementsOf(owner.options.paste))
        container.addEventListener('paste', onPaste, { signal: listening.signal });
    },
    destroy: () => listening.abort(),
  };
}
