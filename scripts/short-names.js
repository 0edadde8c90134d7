import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { minifySync } from 'vite';

/**
 * Properties that only core and the element use. None may be public, stored, sent, an export, or the
 * name of something of the browser's: every property that is spelt so is renamed.
 */
const INTERNAL_NAMES = `
  abandon addOns addStyles allAdded announced attachPart away blameSetUp bytesWithout changeStatus clearRefused confirmed
  createView detachPart dragging duplicates earlierId emit events failedOnly fingerprint finishHeaders
  folderPath followExisting guarded heardFrom holding hooks hopeless inactive inTurn listenOn mayHave meter
  missed onIdle outage patient prepared problems provisional queue reading refuse
  replaces restorer runNow scheduler sent session settled siblings signIn since snapshot steps
  stopChecking stopListeningOn superseding sync tell toldToGo touch untilRestoring wake weigh wording
`.match(/\w+/g);

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const shortName = (at) =>
  '$'.repeat(1 + Math.floor(at / LETTERS.length)) + LETTERS[at % LETTERS.length];

/** Throws if one of them is a member of the public API or of the DOM, or is in a wire format. */
export function checkInternalNames(api) {
  const dom = createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts');
  const member = new RegExp(`^ +(?:readonly |get )?(${INTERNAL_NAMES.join('|')})\\??[:(<]`, 'm');
  const formats = readFileSync('docs/protocols.md', 'utf8').replace(
    /^```[^]*?^```/gm,
    (block) => `\`${block.replaceAll('`', '')}\``,
  );
  const spoken = new Set(
    formats
      .match(/`[^`]+`/g)
      .join()
      .match(/\w+/g),
  );
  const name =
    member.exec(api + readFileSync(dom, 'utf8'))?.[1] ??
    INTERNAL_NAMES.find((one) => spoken.has(one));
  if (name) throw new Error(`"${name}" isn't only ours. Take it out of scripts/short-names.js.`);
}

/** Shortens them in the build, so that the source needn't be terse to stay within its budget. */
export const shortNames = {
  name: 'short-names',
  enforce: 'post',
  transform(code, filename) {
    // The React wrapper's properties are @lit/react's.
    if (!/packages\/(core|element)\/src\/(?!react).*\.ts(\?|$)/.test(filename)) return;
    const cache = Object.fromEntries(INTERNAL_NAMES.map((name, at) => [name, shortName(at)]));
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
