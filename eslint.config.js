import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const PURE = ['edits', 'inputs', 'variables', 'formats', 'placeholders', 'values'];
/** Imports point down this list, never up. */
const FOLDERS = ['action', 'cli', 'program', 'library', 'job', 'report', 'workspace', ...PURE];

function importRules(folder, index) {
  const above = FOLDERS.slice(0, index);
  const banned = [
    above.length > 0 && {
      regex: `^(?:\\.\\./)+(?:${above.join('|')})/`,
      message: `${folder}/ imports only from the folders below it: ${FOLDERS.join(', ')}.`,
    },
    folder !== 'action' && { regex: '^@actions/core', message: 'Only action/ speaks to the runner.' },
    PURE.includes(folder) && { regex: '^node:', message: `${folder}/ does no I/O.` },
  ].filter(Boolean);
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: banned }],
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression[source.value=/^\\./]', message: 'Our own modules are imported statically.' },
        ...(PURE.includes(folder)
          ? [{ selector: ':function[async=true]', message: `${folder}/ is synchronous.` }]
          : []),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'examples'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Escaping control characters is this project's job.
    rules: { 'no-control-regex': 'off', eqeqeq: 'error', 'prefer-const': 'error' },
  },
  {
    files: ['__tests__/**/*.ts'],
    extends: [typescript.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  FOLDERS.map(importRules),
);
