import { OptionDefaults } from 'typedoc'

export default {
  name: 'Vuelo',
  entryPoints: ['index', 'reactivity', 'server-renderer'].map(name => `packages/vue/src/${name}.ts`),
  out: 'docs/api',
  readme: 'none',
  disableSources: true,
  excludeInternal: true,
  excludeProtected: true,
  excludeExternals: true,
  // Only in a doc comment does this directive reach the declarations.
  blockTags: [...OptionDefaults.blockTags, '@ts-ignore'],
  excludeTags: [...OptionDefaults.excludeTags, '@ts-ignore'],
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  logLevel: 'Warn',
}
