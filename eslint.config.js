import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

export default [
  { ignores: ['**/dist/', '**/.cache/', 'docs/api/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Here a bare read is how something comes to be tracked.
    files: ['**/__tests__/**', 'packages/bench/**', 'packages/ecosystem/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
]
