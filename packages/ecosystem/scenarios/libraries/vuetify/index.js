import { createVuetify } from 'vuetify'
import * as components from 'vuetify/components'
import * as directives from 'vuetify/directives'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import 'vuetify/styles'

export { default as App } from './App.vue'

export function install(app, isServerRendered) {
  const icons = { defaultSet: 'mdi', aliases, sets: { mdi } }
  app.use(createVuetify({ components, directives, icons, ssr: isServerRendered }))
}
