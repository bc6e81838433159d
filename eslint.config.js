import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Each package's folders and files, lowest first. One may import only those before it, as may a package. */
const LAYERS = {
  shared: '',
  reactivity: 'errors copies runaway enums types marks graph effects proxy refs watch changes inspect',
  'runtime-core': `flags serverRender taskHeap errorHandling scheduler queueFunction queuedEffect model current dev ownership scheduledWatcher apiWatch
    types vnode composables options component renderer hydration lists builtins app customRenderer ssrUtils`,
  'runtime-dom': 'trustedTypes props host mount directives transition customElement types',
  'server-renderer': '',
  vue: '',
}

const importDirection = Object.entries(LAYERS).flatMap(([name, text], index) => {
  const layers = text.split(/\s+/)
  const packages = `^@vuelo/(${Object.keys(LAYERS).slice(index).join('|')})(/|$)`
  const forbid = (files, ...regexes) => ({
    files: [`packages/${name}/src/${files}`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: regexes.map(regex => ({ regex, message: 'Imports go one way.' })) },
      ],
    },
  })
  const forLayer = (layer, place) => {
    const higher = `(${[...layers.slice(place + 1), 'public', 'index'].join('|')})(/|$)`
    return [forbid(`${layer}.ts`, packages, `^\\./${higher}`), forbid(`${layer}/**`, packages, `^(\\.\\./)+${higher}`)]
  }
  return [forbid('**', packages), ...(text ? layers.flatMap(forLayer) : [])]
})

export default [
  { ignores: ['**/dist/', '**/.cache/', 'docs/api/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  ...importDirection,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // Here a bare read is how something comes to be tracked.
    files: ['**/__tests__/**', 'packages/bench/**', 'packages/ecosystem/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
]
