import { extensionsOf, isBlob } from '@upload-zone/common';
import { UploadError, type FileInput, type Uploader } from 'upload-zone/core';
import { droppedFiles, withoutLitter } from 'upload-zone/drop';
import { withOwnName } from '../../text/dated-name.js';

const PROBLEMS = {
  folder: "A folder can't be added here. Add one file.",
  'empty-folder': 'This folder has no files.',
  'file-unreadable': 'This could not be read.',
};

/** What a drop, a paste or the picker gave: files, and what could not be made into files. */
export interface Picked {
  files: FileInput[];
  problems: [path: string, code: keyof typeof PROBLEMS][];
}

export function reportProblems({ problems }: Picked, uploader: Uploader): void {
  for (const [path, code] of problems) uploader.refuse(path, new UploadError(code, PROBLEMS[code]));
}

/** For a paste, whose screenshots all come with one name. */
export function withOwnNames({ files, problems }: Picked): Picked {
  return {
    files: files.map((file) => (isBlob(file) ? withOwnName(file as File) : file)),
    problems,
  };
}

/** iOS greys out every file for an audio type, unless its extensions are listed too (WebKit bug 242110). */
export function acceptForPicker(accept: string): string {
  const extensions = (accept.toLowerCase().match(/audio\/[^\s,]+/g) ?? []).flatMap(extensionsOf);
  return [accept, ...new Set(extensions.map((extension) => `.${extension}`))].join();
}

/** Of a picker that may have chosen a folder. */
export function pickFromInput(
  { files, webkitdirectory }: HTMLInputElement,
  multiple: boolean,
): Picked {
  const kept = withoutLitter(files ?? []);
  if (!webkitdirectory || (multiple && kept.length)) return { files: kept, problems: [] };
  const name = files?.[0]?.webkitRelativePath.split('/')[0] ?? '/';
  return { files: [], problems: [[name, kept.length ? 'folder' : 'empty-folder']] };
}

/** Must be called during the event. `onFolder` hears of a folder, which takes time to read. */
export async function pickFromTransfer(
  transfer: DataTransfer,
  multiple: boolean,
  onFolder: (name: string) => void,
): Promise<Picked> {
  const problems: Picked['problems'] = [];
  const folders: string[] = [];
  const loose: File[] = [];
  for (const item of transfer.items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry.name);
    else if (file) loose.push(file);
  }
  if (!multiple) return { files: loose, problems: folders.map((name) => [name, 'folder']) };
  folders.forEach(onFolder);
  const files = await droppedFiles(transfer, (path) => problems.push([path, 'file-unreadable']));
  const paths = [
    ...files.map((file) => ('path' in file ? file.path : '')),
    ...problems.map(([path]) => path),
  ];
  for (const name of folders) {
    if (!paths.some((path) => `${path}/`.startsWith(`${name}/`)))
      problems.push([name, 'empty-folder']);
  }
  return { files, problems };
}
