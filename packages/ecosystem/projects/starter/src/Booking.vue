<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import Choice from './Choice.vue'
import Stepper from './Stepper.vue'
import { useBooking } from './store'

const booking = useBooking()
const cities = [{ name: 'Lima' }, { name: 'Oslo' }]
const city = ref(cities[0]!)
const name = ref('')
const field = useTemplateRef('field')
</script>

<template>
  <h1>Book a flight</h1>
  <input ref="field" v-model="name" />
  <Choice v-slot="{ item }" :items="cities" @chosen="city = $event">{{ item.name }}</Choice>
  <Stepper v-model="booking.seats" label="Seats" @full="field?.focus()" />
  <output>{{ name }} to {{ city.name }}: {{ booking.price }}</output>
</template>
