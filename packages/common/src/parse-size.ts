/** Takes bytes, or text such as `5MB` or `5 MiB`. */
export function parseSize(size: number | string, option = 'size'): number {
  if (typeof size === 'number' && size >= 0) return Math.floor(size);
  const match = /^\s*(\d*\.?\d+)\s*(?:([kmgt])(i?))?b?\s*$/i.exec(String(size));
  if (!match) throw new TypeError(`${option} must be bytes or text such as "5MB", not "${size}".`);
  const power = match[2] ? 'kmgt'.indexOf(match[2].toLowerCase()) + 1 : 0;
  return Math.round(Number(match[1]) * (match[3] ? 1024 : 1000) ** power);
}
