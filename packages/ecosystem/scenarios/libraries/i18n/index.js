import { createI18n } from 'vue-i18n'

export { default as App } from './App.vue'

const messages = {
  en: { seats: 'no seats | one seat | {n} seats', terms: 'Read the {0}.', link: 'terms' },
  es: { seats: 'sin plazas | una plaza | {n} plazas', terms: 'Lea las {0}.', link: 'condiciones' },
}

export const install = app => app.use(createI18n({ legacy: false, locale: 'en', messages }))
