import { code, table as tableOf } from './markdown-table.js';

const table = (title, headings, rows) =>
  rows.length ? [`### ${title}`, tableOf(headings, rows)] : [];

function section({ tagName, description, attributes, members, ...lists }) {
  const named = (items = []) =>
    items.map(({ name, description }) => [code(name) || '(default)', description]);
  const others = members.filter(
    ({ name }) => !attributes.some(({ fieldName }) => fieldName === name),
  );
  const signature = ({ kind, name, static: isStatic, parameters = [] }) =>
    kind === 'method'
      ? `${isStatic ? 'UploadZone.' : ''}${name}(${parameters.map((one) => (one.name.startsWith('{') ? 'options' : one.name)).join(', ')})`
      : name;
  return [
    `## \`<${tagName}>\``,
    description,
    ...table(
      'Attributes',
      ['Attribute', 'Property', 'Meaning'],
      attributes.map((one) => [code(one.name), code(one.fieldName), one.description]),
    ),
    ...table(
      'Properties and methods',
      ['Member', 'Meaning'],
      others.map((member) => [code(signature(member)), member.description]),
    ),
    ...table('Events', ['Event', 'Meaning, and `detail`'], named(lists.events)),
    ...table('Slots', ['Slot', 'Meaning'], named(lists.slots)),
    ...table('Parts', ['Part', 'Meaning'], named(lists.cssParts)),
    ...table('CSS properties', ['Property', 'Meaning'], named(lists.cssProperties)),
  ];
}

/** docs/reference/element.md, from the manifest. */
export function renderReference({ modules: [{ declarations }] }) {
  const zoneFirst = declarations.toSorted(
    (a, b) => (b.tagName === 'upload-zone') - (a.tagName === 'upload-zone'),
  );
  return [
    '# The elements',
    'This page is generated from the source. `<upload-zone>` passes on the parts of the elements inside it, and its CSS properties apply to them all.',
    ...zoneFirst.flatMap(section),
  ].join('\n\n');
}
