/** The English that a zone needs before it has shown a file. The rest is in messages.ts. */
export const firstWords = {
  dropFile: 'Drop a file here or',
  dropFiles: 'Drop files here or',
  dropFolder: 'Drop a folder here or',
  browse: 'browse',
  choose: 'Choose files',
  hintSize: 'up to {size}',
  hintCount: { one: '{count} file at most', other: '{count} files at most' },
  images: 'Images',
  videos: 'Videos',
  audio: 'Audio',
  summary: '{done} of {count} uploaded',
  valueMissing: 'Add a file.',
  stillUploading: 'Wait until the files have uploaded.',
  notStarted: 'Upload or remove the waiting files.',
  hasFailed: 'Retry or remove the files that failed.',
};
