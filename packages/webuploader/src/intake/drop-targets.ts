import { droppedFiles } from 'upload-zone/drop';
import { containersOf } from '../host/elements.js';
import type { Owner } from '../owner.js';
import { release } from '../release.js';
import { FileSource } from '../source.js';
import type { Commands } from '../widgets.js';

const OVER = 'webuploader-dnd-over';
const DENIED = 'webuploader-dnd-denied';

function add(owner: Owner, files: Blob[]): void {
  const ruid = owner.request('get-ruid');
  if (files.length) owner.request('add-file', [files.map((file) => new FileSource(ruid, file))]);
}

async function take(owner: Owner, transfer: DataTransfer): Promise<void> {
  // A picture that is dragged from a page comes with its markup, and may be one's own thumbnail.
  if (transfer.getData('text/html') && !release('takesDraggedPictures')) return;
  const found = await droppedFiles(transfer);
  add(
    owner,
    found.map((input) => ('file' in input ? input.file : input)),
  );
}

function watchDrags(owner: Owner, container: HTMLElement, signal: AbortSignal): void {
  // The classes of a document go on its body, and a window has none.
  const { classList } = (container as Node as Document).body ?? container;
  let depth = 0;
  let denied = false;
  const show = (to: number): void => {
    depth = Math.max(0, to);
    classList?.toggle(OVER, depth > 0);
    classList?.toggle(DENIED, depth > 0 && denied);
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

export function dragAndDrop(owner: Owner): Commands {
  const listening = new AbortController();
  const { signal } = listening;
  return {
    init() {
      const containers = containersOf('dnd', owner.options.dnd);
      for (const container of containers) watchDrags(owner, container, signal);
      if (!containers.length || !owner.options.disableGlobalDnd) return;
      for (const type of ['dragover', 'drop'])
        document.addEventListener(type, (event) => event.preventDefault(), { signal });
    },
    destroy: () => listening.abort(),
  };
}

export function paste(owner: Owner): Commands {
  const listening = new AbortController();
  const onPaste = (event: ClipboardEvent): void => {
    if (!event.clipboardData?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    add(owner, Array.from(event.clipboardData.files));
  };
  return {
    init() {
      for (const container of containersOf('paste', owner.options.paste))
        container.addEventListener('paste', onPaste, { signal: listening.signal });
    },
    destroy: () => listening.abort(),
  };
}
