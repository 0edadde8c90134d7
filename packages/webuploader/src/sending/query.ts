import { isPlainObject } from '../objects.js';

function pairsOf(name: string, value: unknown): [string, string][] {
  if (Array.isArray(value)) {
    const isNested = (item: unknown): boolean => typeof item === 'object' && item !== null;
    return value.flatMap((item, index) =>
      name.endsWith('[]')
        ? pairsOf(name, item)
        : pairsOf(`${name}[${isNested(item) ? index : ''}]`, item),
    );
  }
  if (isPlainObject(value))
    return Object.entries(value).flatMap(([key, item]) => pairsOf(`${name}[${key}]`, item));
  return [[name, String((typeof value === 'function' ? value() : value) ?? '')]];
}

/** As jQuery writes a query, which is how PHP and Rails read lists: `a[]=1&b[c]=2`. */
export function toQuery(fields: Record<string, unknown>): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) => pairsOf(name, value));
  return String(new URLSearchParams(pairs));
}
