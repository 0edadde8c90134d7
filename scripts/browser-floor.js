// Checks the browser code against MDN's compatibility data: each built-in that the source uses, the
// CSS in its templates, and the syntax in the built scripts that Safari 15 fails on.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import ts from 'typescript';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

const FLOOR = { chrome: 92, firefox: 102, safari: 15 };

/** Newer features, and the files that may use them: those have a fallback, or need none. */
const GUARDED = {
  'AbortSignal.reason': /signals/,
  ReadableStreamBYOBReader: /hash.digest/,
  OffscreenCanvas: /image.(canvas|embedded|shrink)/,
  VideoFrame: /image.shrink/,
  'Navigator.wakeLock': /wake-lock/,
  WakeLock: /wake-lock/,
  requestIdleCallback: /upload-zone/,
  TouchList: /hold-page/,
  ImageDecoder: /image.decode/,
  'CSSStyleSheet.replaceSync': /styles/,
  'ShadowRoot.adoptedStyleSheets': /styles/,
  HTMLDialogElement: /dialog|viewer/,
  'Element.checkVisibility': /tree/,
  'HTMLFormElement.requestSubmit': /submit-guard/,
  'SubmitEvent.submitter': /submit-guard/,
  FileSystem: /restore/,
  'HTMLElement.attachInternals': /internals/,
  ElementInternals: /element.src/,
  ':focus-visible': /./,
  ':backdrop': /./,
  'accent-color': /./,
  'overscroll-behavior': /./,
  'overflow-anchor': /./,
  'scrollbar-width': /./,
};

/** The browsers at the floor that lack a feature. One that the data doesn't know passes. */
function lacking(feature) {
  return Object.keys(FLOOR).filter((browser) => {
    const records = [feature?.__compat?.support[browser] ?? []].flat();
    const has = ({ version_added: since, flags, prefix }) =>
      !flags && !prefix && since && parseFloat(since.replace('≤', '')) <= FLOOR[browser];
    return records.length && !records.some(has);
  });
}

const problems = new Set();

function check(path, name, feature) {
  const browsers = lacking(feature);
  const guarded = Object.entries(GUARDED).some(
    ([start, files]) => name.startsWith(start) && files.test(path),
  );
  if (browsers.length && !guarded)
    problems.add(`${path}: ${name} is too new for ${browsers.join(', ')}`);
}

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();
const builtIn = (name) => data.api[name] ?? data.javascript.builtins[name];

/** TypeScript's names for types that MDN lists under another. */
const TYPE_NAMES = { DocumentOrShadowRoot: 'ShadowRoot', ARIAMixin: 'ElementInternals' };

function checkName(path, node) {
  const symbol = checker.getSymbolAtLocation(node);
  const declaration = symbol?.declarations?.find((one) =>
    program.isSourceFileDefaultLibrary(one.getSourceFile()),
  );
  if (!declaration) return;
  const { text } = node;
  const owner = ts.findAncestor(declaration.parent, (one) => one.name)?.name.text;
  if (!owner) return check(path, text, builtIn(text) ?? data.api.Window[text]);
  const type = TYPE_NAMES[owner] ?? owner.replace(/^Readonly|Constructor$/, '');
  const members = builtIn(type) ?? builtIn(`HTML${type}`) ?? data.javascript.builtins.Intl[type];
  check(path, `${type}.${text}`, members?.[text] ?? members?.[`${text}_static`]);
}

function checkCss(path, source) {
  // A block under @supports is guarded. Prettier ends it at its own indentation.
  const css = source.replace(/\/\*.*?\*\/|^( *)@supports.*?^\1\}/gms, '');
  const { properties, selectors, types } = data.css;
  for (const [, name] of css.matchAll(/^ *([a-z-]+): /gm)) check(path, name, properties[name]);
  for (const [, name] of css.matchAll(/:([a-z-]+)/g)) check(path, `:${name}`, selectors[name]);
  for (const [, name] of css.matchAll(/[ (]([a-z-]+)\(/g))
    check(path, `${name}()`, types[name] ?? types.color[name]);
}

for (const path of fileNames.filter((name) => /^packages.(common|core|element|webup)/.test(name))) {
  const visit = (node) => {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    if (ts.isIdentifier(node)) checkName(path, node);
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'css')
      checkCss(path, node.template.getText());
    ts.forEachChild(node, visit);
  };
  visit(program.getSourceFile(path));
}

const isInFieldInitializer = (node) =>
  !!ts.findAncestor(node, (one) =>
    ts.isFunctionLike(one) ? 'quit' : ts.isPropertyDeclaration(one),
  );

for (const name of readdirSync('dist/browser').filter((one) => one.endsWith('.js'))) {
  const path = `dist/browser/${name}`;
  const code = readFileSync(path, 'utf8');
  if (/\(\?<[=!]/.test(code))
    problems.add(`${path}: a look-behind is a syntax error before Safari 16.4`);
  const visit = (node) => {
    if (ts.isClassStaticBlockDeclaration(node))
      problems.add(`${path}: a static block is a syntax error before Safari 16.4`);
    // WebKit bug 236843: the field then can't see the variables around its class.
    if (ts.isParenthesizedExpression(node) && isInFieldInitializer(node))
      problems.add(`${path}: Safari 15 fails on ${node.getText()} in a class field`);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true));
}

console.log([...problems].join('\n') || 'The browser floor holds');
process.exitCode = problems.size ? 1 : 0;
