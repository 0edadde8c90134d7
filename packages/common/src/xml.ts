// Storage services' replies are flat and machine-written, so a pattern reads them as well as a
// parser would.

const ENTITIES: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" };

export function elements(xml: string, tag: string): string[] {
  return Array.from(xml.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs')), (match) => match[1]!);
}

export function textOf(xml: string, tag: string): string | undefined {
  return elements(xml, tag)[0]?.replace(
    /&(?:#(\d+|x[\da-f]+)|(\w+));/gi,
    (entity, code?: string, name?: string) =>
      code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES[name!] ?? entity),
  );
}
