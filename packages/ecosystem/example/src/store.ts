import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

export interface Flight {
  city: string
  seats: number
}

/** Stands in for a request to a server. */
const fetchFlights = (): Promise<Flight[]> =>
  new Promise(resolve =>
    setTimeout(resolve, 50, [
      // Shows that the state reaches the browser as text, whatever is in it.
      { city: 'Lima </script>', seats: 3 },
      { city: 'Oslo', seats: 12 },
      { city: 'Rome', seats: 7 },
    ]),
  )

export const useFlights = defineStore('flights', () => {
  const all = ref<Flight[]>([])
  const next = computed(() => all.value.at(0))

  /** The browser gets the server's state with the page, and does not ask again. */
  async function load() {
    if (all.value.length === 0) all.value = await fetchFlights()
  }

  function book() {
    if (next.value?.seats) next.value.seats--
  }

  return { all, next, load, book }
})
