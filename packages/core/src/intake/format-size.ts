const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];
const formats = new Map<string, Intl.NumberFormat>();

/**
 * Formats bytes in decimal units. With `beside`, it uses the unit that suits both sizes and
 * keeps them apart, so that a message never says "5 MB is over 5 MB".
 */
export function formatSize(
  bytes: number,
  { locale = 'en', beside = bytes }: { locale?: string; beside?: number } = {},
): string {
  const smaller = Math.max(1, Math.min(bytes, beside));
  let power = Math.min(4, Math.floor(Math.log10(smaller) / 3));
  const scaled = (size: number): number => Math.round((size / 1000 ** power) * 10) / 10;
  if (bytes !== beside && scaled(bytes) === scaled(beside)) power = 0;

  // Building a format costs far more than using one, and every row needs one every frame.
  const key = locale + power;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'unit',
      unit: UNITS[power],
      unitDisplay: power ? 'short' : 'long',
    });
  formats.set(key, format);
  return format.format(scaled(bytes));
}
