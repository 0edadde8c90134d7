import { extensionsOf } from './file-types.js';

/**
 * Whether the file matches a list in the syntax of `<input accept>`. Its extension counts too, since
 * the operating system often gives no type or a wrong one: Windows calls a .csv an Excel file.
 */
export function accepts(accept: string, file: { name: string; type: string }): boolean {
  const name = file.name.toLowerCase();
  const type = file.type.toLowerCase().split(';')[0]!;
  const rules = accept.toLowerCase().match(/[^\s,]+/g) ?? ['*'];
  return rules.some((rule) => {
    if (rule === '*' || rule === '*/*' || rule === type) return true;
    if (!rule.includes('/')) return name.endsWith(rule.replace(/^\*?\.?/, '.'));
    if (rule.endsWith('/*') && type.startsWith(rule.slice(0, -1))) return true;
    return extensionsOf(rule).some((extension) => name.endsWith(`.${extension}`));
  });
}
