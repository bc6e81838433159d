<script setup>
import { reactive, ref } from 'vue'
import { flights } from '../flights.js'

const rows = ref(flights())
const headers = [
  { key: 'city', title: 'City', cellProps: { class: 'city' } },
  { key: 'price', title: 'Price' },
]
const draft = reactive({ city: '', cabin: null })
const [isOpen, isSaved, tab, step] = [ref(false), ref(false), ref('table'), ref(1)]

async function save(submission) {
  if (!(await submission).valid) return
  rows.value.push({ id: 4, city: `${draft.city} ${draft.cabin}`, price: 300 })
  isOpen.value = false
  isSaved.value = true
}
</script>

<template>
  <v-app>
    <v-app-bar title="Flights">
      <v-btn @click="isOpen = true">Add</v-btn>
      <v-menu>
        <template #activator="{ props }"><v-btn v-bind="props">More</v-btn></template>
        <v-list><v-list-item title="Remove the first" @click="rows.shift()" /></v-list>
      </v-menu>
    </v-app-bar>
    <v-main>
      <v-tabs v-model="tab"><v-tab value="table">Table</v-tab><v-tab value="help">Help</v-tab></v-tabs>
      <v-tabs-window v-model="tab">
        <v-tabs-window-item value="table"><v-data-table :items="rows" :headers show-select /></v-tabs-window-item>
        <v-tabs-window-item value="help">
          <v-expansion-panels><v-expansion-panel title="Luggage" text="One bag each" /></v-expansion-panels>
          <v-stepper v-model="step" :items="['Choose', 'Pay']">
            <template #[`item.1`]><v-card>Pick a seat</v-card></template>
            <template #[`item.2`]><v-card>Enter a card</v-card></template>
          </v-stepper>
        </v-tabs-window-item>
      </v-tabs-window>
      <v-dialog v-model="isOpen" width="400">
        <v-card title="New flight">
          <v-form @submit.prevent="save">
            <v-text-field v-model="draft.city" label="Destination" :rules="[city => !!city || 'Name a city']" />
            <v-select v-model="draft.cabin" label="Cabin" :items="['economy', 'first']" />
            <v-btn type="submit">Save</v-btn>
          </v-form>
        </v-card>
      </v-dialog>
      <v-snackbar v-model="isSaved" :timeout="-1">
        Saved
        <template #actions><v-btn @click="isSaved = false">Dismiss</v-btn></template>
      </v-snackbar>
    </v-main>
  </v-app>
</template>
