// File handles, which only Chromium gives, and only on https.

import type { FileIdentity } from '@upload-zone/common';

type Permit = (options: { mode: 'read' }) => Promise<PermissionState>;
type Handle = FileSystemHandle & { queryPermission?: Permit; requestPermission?: Permit };
type Item = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };
type Picker = (options: object) => Promise<FileSystemFileHandle[]>;

/** By name. Two of one name can't be told apart, so neither is used. */
export type Handles = Map<string, FileSystemHandle | undefined>;

export function byName(found: (FileSystemHandle | null | undefined)[]): Handles {
  const handles: Handles = new Map();
  for (const handle of found)
    if (handle) handles.set(handle.name, handles.has(handle.name) ? undefined : handle);
  return handles;
}

/** Must be called during the event. */
export async function droppedHandles({ items }: DataTransfer): Promise<Handles> {
  const asked = Array.from(items, (item: Item) => item.getAsFileSystemHandle?.().catch(() => null));
  return byName(await Promise.all(asked));
}

/** Opens a picker like this input's that gives handles. Nothing if there is none such. */
export function pickHandles(input: HTMLInputElement): Promise<FileSystemFileHandle[]> | undefined {
  const view: Window & { showOpenFilePicker?: Picker } = input.ownerDocument.defaultView!;
  // On phones only the input offers the camera and the gallery.
  const onPhone = view.matchMedia('(pointer: coarse)').matches;
  if (!view.showOpenFilePicker || input.webkitdirectory || onPhone) return;
  const rules = input.accept.match(/[^\s,]+/g) ?? [];
  const extensions = rules
    .filter((rule) => !rule.includes('/'))
    .map((rule) => rule.replace(/^\*?\.?/, '.'));
  const accept = Object.fromEntries(
    rules.filter((rule) => rule.includes('/')).map((type) => [type, [] as string[]]),
  );
  // Extensions must be listed under a type.
  if (extensions.length) accept['application/x-listed'] = extensions;
  return view.showOpenFilePicker({
    multiple: input.multiple,
    types: rules.length ? [{ accept }] : [],
  });
}

/** Asking needs a click. */
export async function mayRead(handle: Handle, ask?: boolean): Promise<boolean> {
  const state = handle[ask ? 'requestPermission' : 'queryPermission']?.({ mode: 'read' });
  return !state || (await state.catch(() => 'denied')) === 'granted';
}

/** The file at a row's path, unless it has gone or changed. */
export async function openUnchanged(
  root: FileSystemHandle,
  { path, size, lastModified }: FileIdentity,
): Promise<File | undefined> {
  try {
    const names = path.split('/').slice(1);
    let handle = root;
    for (const [index, name] of names.entries()) {
      const folder = handle as FileSystemDirectoryHandle;
      handle = await (index < names.length - 1
        ? folder.getDirectoryHandle(name)
        : folder.getFileHandle(name));
    }
    const file = await (handle as FileSystemFileHandle).getFile();
    return file.size === size && file.lastModified === lastModified ? file : undefined;
  } catch {
    return undefined;
  }
}
