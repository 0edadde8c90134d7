import type { FileInput } from '../file.js';

/** What operating systems leave in folders. */
const SYSTEM_FILES =
  /\/(\.DS_Store|Thumbs\.db|ehthumbs\.db|desktop\.ini|\.localized|\._[^/]*|__MACOSX\/.*)$/i;

let collator: Intl.Collator | undefined;

/** As a file manager sorts: page 2 before page 10, and each folder's files together. */
function comparePaths(a: string, b: string): number {
  collator ??= new Intl.Collator(undefined, { numeric: true });
  const [left, right] = [a.split('/'), b.split('/')];
  const at = left.findIndex((name, index) => name !== right[index]);
  return collator.compare(left[at] ?? '', right[at] ?? '');
}

/** The files of a folder picker, sorted, and without `.DS_Store` and the like. */
export function withoutLitter(files: Iterable<File>): File[] {
  return [...files]
    .filter((file) => !SYSTEM_FILES.test(file.webkitRelativePath))
    .sort((a, b) => comparePaths(a.webkitRelativePath ?? '', b.webkitRelativePath ?? ''));
}

/** The files of a drop or paste, with folders opened. It must be called during the event. */
export async function droppedFiles(
  transfer: DataTransfer,
  onUnreadable?: (path: string) => void,
): Promise<FileInput[]> {
  async function walk(entry: FileSystemEntry): Promise<FileInput[]> {
    const path = entry.fullPath.slice(1);
    if (SYSTEM_FILES.test(path)) return [];
    try {
      if (entry.isFile) return [{ file: await fileOf(entry as FileSystemFileEntry), path }];
      const children = await childrenOf(entry as FileSystemDirectoryEntry);
      return (await Promise.all(children.map(walk))).flat();
    } catch {
      onUnreadable?.(path);
      return [];
    }
  }

  const found = Array.from(transfer.items, (item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? walk(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // Chromium lists 100 entries a call.
  for (;;) {
    const page = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (!page.length) return children.sort((a, b) => comparePaths(a.name, b.name));
    for (const child of page) children.push(child);
  }
}
