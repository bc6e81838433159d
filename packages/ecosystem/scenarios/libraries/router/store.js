import { defineStore } from 'pinia'

export const useTrip = defineStore('trip', {
  state: () => ({ booked: [], log: [] }),
  getters: { summary: state => state.booked.join(' and ') || 'nothing' },
  actions: {
    note(event) {
      this.log.push(event)
    },
  },
})
