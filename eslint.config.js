import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { direction } from './tools/build/direction.js';

const TESTS = ['**/*.test.ts', 'test/**', 'e2e/**'];
const NODE = { regex: '^node:', message: 'Only the command line may use Node.' };
const VIEW_LIBRARIES = {
  regex: '^(react|konva|plotly|zustand)',
  message: 'Only src/ui may use the view libraries.',
};

const without = (files, patterns) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', '**/.venv'] },
  js.configs.recommended,
  ts.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: [...TESTS, '**/*.js'],
    extends: [ts.configs.disableTypeChecked],
    languageOptions: { globals: globals.node },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/**', 'workers/**'],
    ignores: TESTS,
    plugins: { ionowave: { rules: { direction } } },
    rules: { 'ionowave/direction': 'error' },
  },
  without(['src/{core,library,formats,project}/**', 'workers/**'], [NODE, VIEW_LIBRARIES]),
  without(['src/cli/**'], [VIEW_LIBRARIES]),
  without(['src/ui/**'], [NODE]),
);
