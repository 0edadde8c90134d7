import type { UploadErrorCode } from 'upload-zone/core';

/** Text with `{placeholders}`; one text for each plural form of `{count}`; or a function. */
export type Message =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })
  | ((values: Record<string, string | number>) => string);

/** Words that a translation may leave out. */
const optionalWords = {
  tap: 'Tap to browse',
  required: 'Required',
  uploading: 'Uploading',
  removed: '{name} removed',
  zoom: 'Zoom',
  view: 'View {name}',
  previous: 'Previous',
  next: 'Next',
  close: 'Close',
  noPreview: "This file can't be shown here.",
  crop: 'Crop {name}',
  camera: 'Take a photo',
  cameraChoice: 'Camera',
  cameraCapture: 'Capture',
  cameraRetake: 'Retake',
  cameraUse: 'Use photo',
  cameraRetry: 'Try again',
  cameraDenied: 'The camera is blocked. Allow it for this site in the browser’s settings.',
  cameraMissing: 'No camera is available to this page.',
  cameraFailed: 'The camera doesn’t work. Another app may be using it.',
  fromUrl: 'Add a link',
  link: 'Link',
  linkAdd: 'Add',
  linkInvalid: 'Enter a link that starts with https://',
  downloading: 'Downloading {name}…',
  restorable: 'Not finished last time:',
  restore: 'Continue',
  notAllKept: 'Some files from last time could not be kept. Add any that are missing.',
  notDeleted: '{name} could not be deleted from the server.',
  fieldMissing: 'Fill in “{label}” for {name}.',
};

export const english = {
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
  showFailed: '{count} failed',
  rejected: { one: '{count} file was not added', other: '{count} files were not added' },
  added: { one: '{count} file added', other: '{count} files added' },
  uploaded: { one: '{count} file uploaded', other: '{count} files uploaded' },
  serverAway: 'Waiting for the server',
  files: 'Files',
  queued: 'Waiting',
  preparing: 'Preparing…',
  progress: '{loaded} of {size}',
  speed: '{size}/s',
  timeLeft: '{time} left',
  finishing: 'Finishing…',
  retrying: 'Trying again…',
  offline: 'Waiting for a connection',
  paused: 'Paused',
  done: 'Uploaded',
  instant: 'Uploaded instantly',
  cancelled: 'Cancelled',
  pause: 'Pause {name}',
  resume: 'Resume {name}',
  retry: 'Retry {name}',
  remove: 'Remove {name}',
  move: 'Move {name}',
  moveHelp: 'Drag, use the arrow keys, or click here and then on another file’s handle',
  moved: '{name} is now {position} of {count}',
  selected: { one: '{count} file', other: '{count} files' },
  start: 'Upload',
  pauseAll: 'Pause',
  resumeAll: 'Resume',
  retryAll: 'Retry failed',
  clear: 'Clear finished',
  dismiss: 'Dismiss',
  unfinished: 'Not finished last time. Add these again to continue:',
  more: 'and {count} more',
  cropTitle: 'Crop picture',
  cropArea: 'Crop area. Arrow keys move it; plus and minus resize it.',
  cropSize: 'Size',
  cropRotate: 'Rotate',
  cropCancel: 'Cancel',
  cropApply: 'Apply',
  checking: 'Checking {name}…',
  ...optionalWords,
} satisfies Record<string, Message>;

export type MessageName = keyof typeof english;

/** A translation that lacks these still compiles, and they are then shown in English. */
type OptionalName =
  | keyof typeof optionalWords
  | 'checking'
  | 'serverAway'
  | `error.${'folder' | 'empty-folder' | 'unconfirmed' | 'not-cleaned' | `link-${'blocked' | 'refused' | 'broken' | 'not-file'}`}`;

/** Every string that the elements show. In English, an error shows its own `message`. */
export type Messages = Record<
  Exclude<MessageName | `error.${UploadErrorCode}`, OptionalName>,
  Message
> &
  Partial<Record<OptionalName, Message>>;
