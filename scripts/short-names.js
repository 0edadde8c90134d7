import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { minifySync } from 'vite';

/**
 * Properties that only core and the element use. None may be public, stored, sent, or the name of
 * something of the browser's: every property that is spelt so is renamed.
 */
const INTERNAL_NAMES = `
  abandon addStyles announced attachPart blameSetUp bytesWithout clearRefused detachPart duplicates
  failedOnly fingerprint finishHeaders followExisting heardFrom holding hooks hopeless
  inactive inTurn listenOn mayHave meter missed onIdle outage patient prepared provisional queue
  replaces runNow scheduler siblings signIn snapshot steps
  stopListeningOn superseding wake weigh wording
`.match(/\w+/g);

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Throws if one of them is a member of the public API, or of the DOM. */
export function checkInternalNames(api) {
  const dom = createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts');
  const member = new RegExp(`^ +(?:readonly |get )?(${INTERNAL_NAMES.join('|')})\\??[:(<]`, 'm');
  const [, name] = member.exec(api + readFileSync(dom, 'utf8')) ?? [];
  if (name) throw new Error(`"${name}" isn't only ours. Take it out of scripts/short-names.js.`);
}

/** Shortens them in the build, so that the source needn't be terse to stay within its budget. */
export const shortNames = {
  name: 'short-names',
  enforce: 'post',
  transform(code, filename) {
    if (!/packages\/(core|element)\/src\/.*\.ts$/.test(filename)) return;
    const cache = Object.fromEntries(INTERNAL_NAMES.map((name, at) => [name, `$${LETTERS[at]}`]));
    const result = minifySync(`${filename}.js`, code, {
      module: true,
      compress: false,
      mangle: false,
      mangleProps: { include: new RegExp(`^(${INTERNAL_NAMES.join('|')})$`), cache },
      codegen: { removeWhitespace: false },
      sourcemap: true,
    });
    if (result.errors.length) throw new Error(result.errors[0].message);
    return result;
  },
};
