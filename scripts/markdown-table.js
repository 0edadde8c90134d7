export const code = (text) => (text ? `\`${text}\`` : '');

export function table(headings, rows) {
  const line = (cells) =>
    `| ${cells.map((cell = '') => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}
