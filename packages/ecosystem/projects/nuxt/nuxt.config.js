export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  // Nuxt's plugin for this polyfill warns about source maps, on Vue too.
  vite: { build: { modulePreload: { polyfill: false } } },
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] }, pageTransition: { name: 'page', mode: 'out-in' } },
}
