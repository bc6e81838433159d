/** What a visitor does on a library's page. */
import { createApp, nextTick } from 'vue'
import { createBookings } from './bookings.js'

export const visit = (App, install, sortHandle) => (root, scale) => {
  const state = createBookings(scale)
  const app = createApp(App, { state })
  install(app)
  return {
    mount: () => app.mount(root),
    update() {
      for (const row of state.rows.value)
        if (row.id % 4 === 0) Object.assign(row, { price: row.price + 1, isPaid: true })
    },
    sort: () => root.querySelector(sortHandle).click(),
    filter: () => (state.city.value = 'Lima'),
    async type() {
      const input = root.querySelector('form input')
      for (const letter of 'A window seat, please') {
        input.value += letter
        input.dispatchEvent(new InputEvent('input', { bubbles: true }))
        await nextTick()
      }
    },
    open: () => (state.isOpen.value = true),
    unmount: () => app.unmount(),
  }
}
