import javascript from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/bin/', '**/obj/', 'artifacts/'] },
  { files: ['**/*.{ts,js,mjs}'], extends: [javascript.configs.recommended], rules: { curly: 'error', eqeqeq: 'error' } },
  {
    // The view's .js files are typed by their JSDoc comments. The compiler finds their undefined names, as it does in TypeScript.
    files: ['**/*.{ts,js}'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-floating-promises': ['error', { allowForKnownSafeCalls: [{ from: 'package', package: 'node:test', name: 'test' }] }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
);
