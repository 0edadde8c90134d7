/** The extensions of each kind, and of the types whose usual one isn't their subtype. The usual one is first. */
const EXTENSIONS: Record<string, string> = {
  'image/*': 'jpg jpeg png gif webp avif heic heif bmp tif tiff svg',
  'video/*': 'mp4 m4v mov mkv webm avi',
  'audio/*': 'mp3 m4a m4b wav flac ogg oga opus aac aif aiff caf amr wma',
  'text/*': 'txt csv tsv md log',
  'image/jpeg': 'jpg jfif',
  'image/tiff': 'tif',
  'image/heic': 'heic heif',
  'image/x-icon': 'ico',
  'image/vnd.microsoft.icon': 'ico',
  'text/plain': 'txt log',
  'text/markdown': 'md',
  'video/quicktime': 'mov',
  'video/x-matroska': 'mkv',
  'video/x-msvideo': 'avi',
  'video/3gpp': '3gp',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a',
  'application/gzip': 'gz',
  'application/msword': 'doc',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.ms-powerpoint': 'ppt',
};
const OFFICE: Record<string, string> = { document: 'docx', sheet: 'xlsx', presentation: 'pptx' };

/** The extensions that go with a type such as `image/jpeg` or `image/*`, the usual one first. */
export function extensionsOf(type: string): string[] {
  const subtype = /[^/.-]*$/.exec(type.replace(/\+.*|-compressed$/, ''))![0];
  const listed = EXTENSIONS[type]?.split(' ') ?? [];
  return subtype === '*' ? listed : [...listed, OFFICE[subtype] ?? subtype];
}

/** Whether these bytes have no control character but white space. Every picture's header has one. */
export function isText(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte >= 32 || (byte >= 9 && byte <= 13));
}
