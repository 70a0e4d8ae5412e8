import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { nativeMembers } from './scripts/lint-native-members.mjs';

/** The folders of src/, in order: each may import only from those before it. */
const LAYERS = [
  'checks',
  'physics',
  'frame',
  'mixing',
  'values',
  'controllers',
  'streams',
  'dom',
  'animate',
  'options',
  'runtime',
  'wiring',
  'components',
  'embed',
  'inspector',
];
const CORE_LAYERS = LAYERS.slice(0, LAYERS.indexOf('dom'));
const TESTS = ['**/*.{test,fixture}.ts', 'test/**'];
/** A page with one tag must not pay for the script API. */
const TAG_LAYERS = ['runtime', 'wiring', 'components'];

/** The frame loop uses these where they exist, and a timer elsewhere. */
const FRAME_GLOBALS = ['requestAnimationFrame', 'cancelAnimationFrame'];
const DOM_GLOBALS = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) && !FRAME_GLOBALS.includes(name),
);

function layerRule(layer, index) {
  const allowed = LAYERS.slice(0, index + 1);
  const patterns = [
    {
      regex: '^(\\.\\./)+(index|core|define|global)\\.js$',
      message: 'Import from the module itself, not from an entry of the package.',
    },
    {
      regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join('|')})/`,
      message: `${layer}/ may import only from ${allowed.join(', ')}.`,
    },
  ];
  if (TAG_LAYERS.includes(layer)) {
    patterns.push({
      regex: '^(\\.\\./)+(controllers|streams|animate)/',
      message: 'A tag may not import the script API.',
    });
  }
  if (CORE_LAYERS.includes(layer)) {
    patterns.push({ regex: '^[^.]', message: 'The core depends on no package.' });
  }
  return {
    files: [`src/${layer}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', '.dist-*', 'coverage', 'demo/**/bundle.js', 'demo/manual']),
  js.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  // Page tests and benchmarks hold functions that run in the browser.
  {
    files: ['**/*.js', 'test/**/*.mjs', 'bench/**/*.mjs'],
    languageOptions: { globals: { ...globals.browser, Springwire: 'readonly' } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    languageOptions: { parserOptions: { jsxPragma: 'createElement' } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*element.ts', 'src/inspector/**/*.ts', 'demo/**/*.ts'],
    ignores: TESTS,
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
  },
  LAYERS.map(layerRule),
  {
    files: ['src/**/*.ts'],
    ignores: [...TESTS, 'src/dom/native.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { springwire: { rules: { 'native-members': nativeMembers } } },
    rules: { 'springwire/native-members': 'error' },
  },
  {
    files: CORE_LAYERS.map((layer) => `src/${layer}/**/*.ts`),
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        ...DOM_GLOBALS.map((name) => ({
          name,
          message: 'The core also runs in Node and workers.',
        })),
      ],
    },
  },
  // Chai asserts through getters, and tests pass wrong types on purpose.
  {
    files: TESTS,
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
);
