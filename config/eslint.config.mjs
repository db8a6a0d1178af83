import js from '@eslint/js';
import globals from 'globals';

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, 'readonly']));

export default [
  { ignores: ['**/target/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['scripts-examples/*', 'cli/src/main/resources/**/*.js'], languageOptions: { globals: readonly('Magick', 'Java', 'args', 'console') } },
  { files: ['scripts-examples/web/**'], languageOptions: { globals: readonly('Magick', 'Java', 'request', 'response') } },
  { files: ['web/src/main/resources/**/page/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['tests/peers/*.mjs'], languageOptions: { globals: readonly('console', 'performance', 'process') } },
  { files: ['scripts-examples/batch/*'], languageOptions: { globals: readonly('Magick', 'input', 'output') } },
];
