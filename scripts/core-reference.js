import ts from 'typescript';
import { code, table } from './markdown-table.js';

const ENTRY = 'dist/types/core/src/index.d.ts';

/** A heading, the type that it describes, and a word on it. */
const SECTIONS = [
  [
    'Options',
    'UploaderOptions',
    'Give them to `new Uploader()`, or to `setOptions()`. Most have [an attribute](element.md#attributes). A `Size` is bytes, or text such as `5MB`. `PerFile` is a value, or a function of the file, which may be async.',
  ],
  [
    'Uploader',
    'Uploader',
    'A method that takes a file applies to all files when it is given none.',
  ],
  [
    'Events',
    'UploaderEvents',
    'Listen with `uploader.on(name, listener)`. The element fires the same events, with `upload-` before their names.',
  ],
  [
    'Hooks',
    'HookContexts',
    'Add one with `uploader.hook(name, hook)`. [The guide](../guides/hooks.md) has examples.',
  ],
  ...`UploadFile UploadTotals UploadResult ExistingFile UploadError Chunk UploadRequest WireRequest Reply ResizeOptions
    ImageRules SignedUpload UnfinishedUpload Transport TransportSession Transfer ChunkFormat`
    .split(/\s+/)
    .map((name) => [name, name]),
];

/** docs/reference/core.md, from the built declarations, which have no internal members. */
export function renderCoreReference() {
  const program = ts.createProgram([ENTRY], { module: ts.ModuleKind.NodeNext, skipLibCheck: true });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(ENTRY)),
  );
  const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const isOurs = ({ name, declarations }) =>
    !name.startsWith('#') &&
    !name.startsWith('__') &&
    !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile());

  function row(member) {
    const [node] = member.declarations;
    const plain = (text) => text.replace(/\/\*.*?\*\//gs, '').replace(/;\s*}/g, ' }');
    const parameters = node.parameters?.map((one) => one.getText()).join(', ');
    const isMethod = ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
    const type = isMethod
      ? `(${parameters}) => ${node.type.getText()}`
      : (node.type?.getText() ?? 'string');
    return [code(member.name), code(plain(type)), commentOf(member)];
  }
  const membersOf = (type) =>
    table(['Name', 'Type', 'Meaning'], checker.getPropertiesOfType(type).filter(isOurs).map(row));

  const sections = SECTIONS.flatMap(([title, name, intro]) => {
    const symbol = checker.getAliasedSymbol(exported.find((one) => one.name === name));
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const tables =
      name === 'HookContexts'
        ? type
            .getProperties()
            .flatMap((hook) => [
              `### ${hook.name}`,
              commentOf(hook),
              membersOf(checker.getTypeOfSymbol(hook)),
            ])
        : [membersOf(type)];
    return [`## ${title}`, intro ?? commentOf(symbol), ...tables];
  });
  return [
    '# Core: options, hooks and types',
    'This page is generated from the source. All of it comes from `upload-zone/core`, and every `<upload-zone>` has an `Uploader` as `zone.uploader`.',
    ...sections,
  ].join('\n\n');
}
