// Browsers take a file's type from the operating system, which often has none or a wrong one:
// Windows calls a .csv an Excel file. These are the types whose extension isn't their subtype.
const EXTENSIONS: Record<string, string> = {
  'image/*': 'jpg jpeg png gif webp avif heic heif bmp tif tiff svg',
  'video/*': 'mp4 m4v mov mkv webm avi',
  'audio/*': 'mp3 m4a wav flac ogg opus aac',
  'text/*': 'txt csv tsv md log',
  'image/jpeg': 'jpg jfif',
  'image/tiff': 'tif',
  'text/plain': 'txt log',
  'text/markdown': 'md',
  'video/quicktime': 'mov',
  'audio/mpeg': 'mp3',
  'application/msword': 'doc',
  'application/vnd.ms-excel': 'xls',
};
const OFFICE: Record<string, string> = { document: 'docx', sheet: 'xlsx', presentation: 'pptx' };

/** Whether the file matches a list in the syntax of `<input accept>`. */
export function accepts(accept: string, file: { name: string; type: string }): boolean {
  const name = file.name.toLowerCase();
  const type = file.type.toLowerCase().split(';')[0]!;
  const rules = accept.toLowerCase().match(/[^\s,]+/g) ?? ['*'];
  return rules.some((rule) => {
    if (rule === '*' || rule === '*/*' || rule === type) return true;
    if (!rule.includes('/')) return name.endsWith(rule.replace(/^\*?\.?/, '.'));
    if (rule.endsWith('/*') && type.startsWith(rule.slice(0, -1))) return true;
    const subtype = /[^/.-]*$/.exec(rule.replace(/\+.*|-compressed$/, ''))![0];
    const extensions = [OFFICE[subtype] ?? subtype, ...(EXTENSIONS[rule]?.split(' ') ?? [])];
    return extensions.some((extension) => name.endsWith(`.${extension}`));
  });
}
