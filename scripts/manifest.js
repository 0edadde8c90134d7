import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const SOURCE = 'packages/element/src';
const OF_LIT = /^(styles|properties|shadowRootOptions|formAssociated)$/;

/** The Custom Elements Manifest: JSDoc from the source, and attribute names from the built classes. */
export async function createManifest() {
  const elements = await import('../dist/esm/element.js');
  const modules = readdirSync(SOURCE, { recursive: true })
    .filter(
      (name) =>
        /(upload-[a-z-]+|zone-options|zone-part)\.ts$/.test(name) && !name.startsWith('frameworks'),
    )
    .map((name) => `${SOURCE}/${name.replaceAll('\\', '/')}`)
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true),
    );
  const classes = create({ modules }).modules.flatMap((module) => module.declarations);

  const declarations = classes
    .filter(({ tagName }) => tagName)
    .map(({ members: all, ...element }) => {
      const members = all
        .filter(
          ({ name, privacy = 'public', description }) =>
            privacy === 'public' && description && !/^#/.test(name) && !OF_LIT.test(name),
        )
        .map(({ inheritedFrom, default: _initial, ...member }) => member);
      const { observedAttributes, elementProperties } = elements[element.name];
      const attributes = members.flatMap(({ name: fieldName, type, description }) => {
        const name = elementProperties.get(fieldName)?.attribute ?? fieldName;
        return observedAttributes.includes(name) ? [{ name, fieldName, type, description }] : [];
      });
      return {
        ...element,
        superclass: { name: 'LitElement', package: 'lit' },
        members,
        attributes,
      };
    });
  const path = 'dist/esm/index.js';
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return {
    schemaVersion: '1.0.0',
    modules: [{ kind: 'javascript-module', path, declarations, exports }],
  };
}
