import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.js';

/** Holds a package's source to the direction of imports in docs/reference/architecture.md. */
function direction(name, patterns, more) {
  const others = {
    regex: '(common|core|element|receiver|webuploader)/src/',
    message: 'Import other packages by their names.',
  };
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns: [others, ...patterns] }],
      ...more,
    },
  };
}

const onlyCore = {
  regex: '^(node:|upload-zone($|/(?!(core|hash|image|drop)$)))',
  message: "Only core's public API.",
};

const ELEMENT_LAYERS = ['dom', 'text', 'ui', 'form', 'features', 'components', 'frameworks'];

const WRITE_IT_OUT = [
  {
    selector: 'CallExpression[callee.name="Object"]',
    message: 'This is `any` by another name. Use isRecord or asRecord.',
  },
  {
    selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
    message: 'Give the assignment a statement of its own.',
  },
  {
    selector: 'ImportExpression:not(CallExpression[callee.name="onDemand"] ImportExpression)',
    message: 'Load code through onDemand, which handles a failed load.',
  },
];

export default defineConfig(
  globalIgnores(['dist', 'test-results', 'demo/dist', 'demo/.vitepress/cache']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      'no-restricted-syntax': ['error', ...WRITE_IT_OUT],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['packages/{common,core,element,webuploader}/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { property: 'replaceAll', message: 'Old pages define their own. Use replace with /g.' },
      ],
    },
  },
  direction(
    'core',
    [{ regex: '^(lit|node:|upload-zone)', message: 'Core depends on no other part.' }],
    {
      'no-restricted-globals': ['error', 'document', 'window', 'customElements'],
    },
  ),
  direction('common', [{ regex: '^[^.]', message: 'Every package may use it, so it uses none.' }]),
  direction('element', [onlyCore]),
  // Each of the element's folders may import only those before it.
  ...ELEMENT_LAYERS.slice(0, -1).map((layer, index) => ({
    ...direction('element', [
      onlyCore,
      {
        regex: `^(\\.\\./)+(${ELEMENT_LAYERS.slice(index + 1).join('|')})/`,
        message: `${layer} may import only the folders before it in docs/reference/architecture.md.`,
      },
    ]),
    files: [`packages/element/src/${layer}/**/*.ts`],
  })),
  direction('webuploader', [onlyCore, { regex: '^lit', message: 'The facade has no components.' }]),
  direction('receiver', [
    { regex: '^(lit|upload-zone)', allowTypeImports: true, message: 'Only wire types.' },
  ]),
);
