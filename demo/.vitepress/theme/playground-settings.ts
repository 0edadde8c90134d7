export const FLAGS = [
  'multiple',
  'manual',
  'sortable',
  'directory',
  'camera',
  'from-url',
  'strip-metadata',
  'disabled',
];

/** The first choice of each is the default, which needs no attribute. */
export const CHOICES: Record<string, string[]> = {
  layout: ['list', 'grid', 'avatar'],
  lang: 'en ar bn cs da de el es fa fi fr he hi hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh-Hans zh-Hant'.split(
    ' ',
  ),
  accept: ['any', 'image/*', 'image/*,.pdf'],
  'max-file-size': ['none', '1MB', '10MB'],
  'max-files': ['none', '2', '10'],
  'chunk-size': ['none', '1MB'],
  resize: ['none', '512', '2048'],
  crop: ['none', '1', '16/9'],
  'file-fields': ['none', 'caption'],
};

/** The light theme's own, for the colour inputs to start from. */
export const COLOURS: Record<string, string> = {
  accent: '#2456d6',
  text: '#1a1f2b',
  surface: '#ffffff',
  border: '#dde1e9',
};

export interface Settings {
  flags: string[];
  choices: Record<string, string>;
  /** Those of the `--upload-` properties that have been changed. */
  theme: Record<string, string>;
}

export function attributesOf({ flags, choices, theme }: Settings): Record<string, string> {
  const style = Object.entries(theme).map(([name, value]) => `--upload-${name}: ${value}`);
  return {
    endpoint: '/uploads',
    ...Object.fromEntries(
      Object.entries(choices).filter(([name, value]) => value !== CHOICES[name]![0]),
    ),
    ...(['ar', 'fa', 'he'].includes(choices.lang!) && { dir: 'rtl' }),
    ...Object.fromEntries(flags.map((flag) => [flag, ''])),
    ...(style.length > 0 && { style: style.join('; ') }),
  };
}

export function markupOf(attributes: Record<string, string>): string {
  const lines = Object.entries(attributes).map(([name, value]) =>
    value ? `  ${name}="${value}"` : `  ${name}`,
  );
  return ['<upload-zone', ...lines, '></upload-zone>'].join('\n');
}
