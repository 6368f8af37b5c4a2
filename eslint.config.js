import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'e2e/**', 'test/**'];

/** Imports point one way: each of these folders may not import from what its pattern matches. */
const LAYERS = {
  'src/tty': '(^|/)(ui|cli|playwright)/',
  'src/tty/line': '^\\.\\./.*/|^\\.\\./machine',
  'src/tty/structs': '^\\.\\./.*/|^\\.\\./machine',
  'src/tty/driver': '/(ui|cli|kernel|systems|programs|scenario|stty|terminals|guide|worker)/',
  'src/tty/kernel': '/(ui|cli|systems|programs|scenario|stty|terminals|guide|worker)/',
  'src/tty/programs': '/(ui|cli|systems|scenario|guide|worker)/',
  'src/cli': '/ui/',
};

export default ts.config(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      // Control characters are this project's subject.
      'no-control-regex': 'off',
      // A generator that never blocks is still a system call.
      'require-yield': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.ts', 'src/**/*.svelte'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(LAYERS).map(([folder, regex]) => ({
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message: 'Imports point one way.' }] }] },
  })),
  {
    files: ['src/tty/**'],
    ignores: [...TESTS, 'src/tty/worker/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'setTimeout', 'setInterval', 'crypto'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
