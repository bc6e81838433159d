<script setup lang="ts">
import { ref } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VDataTable } from 'vuetify/components/VDataTable'
import { VDialog } from 'vuetify/components/VDialog'
import FlightForm from '../components/FlightForm.vue'
import { type Flight, useFlights } from '../store'

const headers = [
  { key: 'city', title: 'City' },
  { key: 'seats', title: 'Seats' },
]
const isAdding = ref(false)
const flights = useFlights()
await flights.load()

function add(flight: Flight) {
  flights.all.push(flight)
  isAdding.value = false
}
</script>

<template>
  <article>
    <h1>Flights</h1>
    <VDataTable :headers :items="flights.all" hide-default-footer />
    <VBtn class="mt-4" color="primary" @click="isAdding = true">Add a flight</VBtn>
    <VDialog v-model="isAdding" max-width="400"><FlightForm @saved="add" /></VDialog>
  </article>
</template>
