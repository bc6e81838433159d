import { defineStore } from 'pinia'

export const useFlight = defineStore('flight', {
  state: () => ({ destination: '', seats: 0 }),
  actions: {
    async load() {
      Object.assign(this, await Promise.resolve({ destination: 'Lima </script>', seats: 3 }))
    },
  },
})
