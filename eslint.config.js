import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**', 'e2e/**'];
const NODE = { regex: '^node:', message: 'Only the command line may use Node.' };
const VIEW_LIBRARIES = {
  regex: '^(react|konva|plotly|zustand)',
  message: 'Only src/ui may use the view libraries.',
};

/** Imports point one way: ui, cli, workers → project → formats → core. */
function layer(folder, closedFolders, closedPackages) {
  const upward = {
    regex: `^\\.\\.?/(.*/)?(${closedFolders.join('|')})/`,
    message: `${folder} must not import from ${closedFolders.join(', ')}.`,
  };
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: [upward, ...closedPackages] }],
      'no-restricted-syntax': [
        'error',
        {
          selector: `ImportExpression[source.value=/${upward.regex.replaceAll('/', '\\x2F')}/]`,
          message: upward.message,
        },
      ],
    },
  };
}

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
  layer('src/core', ['formats', 'project', 'ui', 'cli', 'workers'], [NODE, VIEW_LIBRARIES]),
  layer('src/library', ['formats', 'project', 'ui', 'cli', 'workers'], [NODE, VIEW_LIBRARIES]),
  layer('src/formats', ['project', 'ui', 'cli', 'workers'], [NODE, VIEW_LIBRARIES]),
  layer('src/project', ['ui', 'cli', 'workers'], [NODE, VIEW_LIBRARIES]),
  layer('workers', ['ui', 'cli'], [NODE, VIEW_LIBRARIES]),
  layer('src/cli', ['ui', 'workers'], [VIEW_LIBRARIES]),
  layer('src/ui', ['cli'], [NODE]),
);
