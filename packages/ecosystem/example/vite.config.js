import vue from '@vitejs/plugin-vue'

export default {
  plugins: [vue()],
  resolve: { alias: { vue: 'vuelo' }, dedupe: ['vuelo'] },
  // Only needed where Vuelo is linked rather than installed: Vite would give each library a copy of its own.
  optimizeDeps: { exclude: ['vue'] },
  // Libraries that import `vue` have to go through the alias on the server too.
  ssr: { noExternal: ['pinia', 'vue-router', 'vuetify'] },
}
