<script setup>
import { FIELDS } from '../bookings.js'

const { state } = defineProps(['state'])
const { draft, seats } = state
</script>

<template>
  <n-form :model="draft">
    <n-form-item
      v-for="field in FIELDS"
      :key="field"
      :label="field"
      :path="field"
      :rule="{ max: 80, trigger: 'input' }"
    >
      <n-input v-model:value="draft[field]" clearable />
    </n-form-item>
    <n-form-item label="Seat"><n-select v-model:value="draft.seat" :options="seats" /></n-form-item>
    <n-checkbox v-model:checked="draft.isReturn">Return</n-checkbox>
    <output>{{ draft.field0 }}</output>
  </n-form>
</template>
