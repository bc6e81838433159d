import { defineStore } from 'pinia'
import { computed, ref } from 'vue'

export const useBooking = defineStore('booking', () => {
  const seats = ref(1)
  return { seats, price: computed(() => seats.value * 40) }
})
