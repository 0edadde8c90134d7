import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/** Each entry's exports, then every declaration of ours that they lead to, without comments. */
export function createApiSnapshot() {
  const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
    ([, { types }]) => types,
  );
  const options = { module: ts.ModuleKind.NodeNext, skipLibCheck: true };
  const program = ts.createProgram(
    entries.map(([, { types }]) => resolve(types)),
    options,
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const reached = new Set();

  function reach(symbol) {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      if (statement.parent && ts.isSourceFile(statement.parent)) add(statement);
    }
  }
  function add(statement) {
    if (
      reached.has(statement) ||
      !/\/dist\/types\//.test(statement.parent.fileName) ||
      statement.parent.fileName.includes('node_modules')
    )
      return;
    reached.add(statement);
    const visit = (node) =>
      void (ts.isIdentifier(node)
        ? reach(checker.getSymbolAtLocation(node))
        : ts.forEachChild(node, visit));
    visit(statement);
  }

  const lists = entries.map(([path, { types }]) => {
    const file = program.getSourceFile(resolve(types));
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    symbols.forEach(reach);
    file.statements.filter(ts.isModuleDeclaration).forEach(add);
    return `upload-zone${path.slice(1)}: ${symbols
      .map(({ name }) => name)
      .sort()
      .join(' ')}`.trim();
  });
  const declarations = [...reached].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.parent)
      .replace(/^(export )?(declare )?/, ''),
  );
  const snapshot = `${lists.join('\n')}\n\n${declarations.sort().join('\n')}\n`;
  if (/\bany\b/.test(snapshot))
    throw new Error(`"any" is in the public API: ${/.*\bany\b.*/.exec(snapshot)}`);
  return snapshot;
}
