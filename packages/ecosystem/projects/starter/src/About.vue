<script lang="ts">
import { mapState } from 'pinia'
import { defineComponent } from 'vue'
import { useBooking } from './store'

export default defineComponent({
  computed: {
    ...mapState(useBooking, ['seats']),
    summary(): string {
      return `${this.seats.toFixed()} seats, seen from ${this.$route.path}`
    },
  },
})
</script>

<template>
  <h1>{{ summary }}</h1>
</template>
