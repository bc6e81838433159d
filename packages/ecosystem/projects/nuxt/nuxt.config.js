export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  // With source maps, one of Nuxt's own plugins warns.
  sourcemap: false,
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] }, pageTransition: { name: 'page', mode: 'out-in' } },
}
