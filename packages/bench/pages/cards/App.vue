<script setup>
import Card from './Card.vue'

defineProps(['state'])
</script>

<template>
  <div>
    <Card
      v-for="row in state.rows"
      :key="row.id"
      :label="row.label"
      :is-selected="row.id === state.selected"
      class="card"
      @pick="state.selected = row.id"
    >
      <i>{{ row.id }}</i>
    </Card>
  </div>
</template>
