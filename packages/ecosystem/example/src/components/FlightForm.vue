<script lang="ts">
import { defineComponent } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VCard } from 'vuetify/components/VCard'
import { VForm } from 'vuetify/components/VForm'
import { VTextField } from 'vuetify/components/VTextField'
import type { Flight } from '../store'

export default defineComponent({
  components: { VBtn, VCard, VForm, VTextField },
  emits: { saved: (flight: Flight) => flight.seats > 0 },
  data: () => ({ city: '', seats: 10 }),
  methods: {
    isNamed: (city: string) => city.trim() !== '' || 'Name a city.',
    isCount: (seats: number) => (Number.isInteger(seats) && seats > 0) || 'Give a whole number above 0.',
    async submit(validation: Promise<{ valid: boolean }>) {
      if ((await validation).valid) this.$emit('saved', { city: this.city.trim(), seats: this.seats })
    },
  },
})
</script>

<template>
  <VCard title="New flight">
    <VForm class="pa-4" @submit.prevent="submit">
      <VTextField v-model="city" label="Destination" :rules="[isNamed]" />
      <VTextField v-model.number="seats" label="Free seats" type="number" :rules="[isCount]" />
      <VBtn type="submit" color="primary">Save</VBtn>
    </VForm>
  </VCard>
</template>
