<script setup>
import { onBeforeRouteUpdate } from 'vue-router'
import { useTrip } from './store.js'

const { city } = defineProps(['city'])
const trip = useTrip()
onBeforeRouteUpdate(to => trip.note(`on to ${to.params.city}`))
const price = await new Promise(resolve => setTimeout(resolve, 20, 700))
</script>

<template>
  <section>
    <h1>{{ city }} for {{ price }}</h1>
    <button @click="trip.$patch(state => state.booked.push(city))">Book</button>
  </section>
</template>
