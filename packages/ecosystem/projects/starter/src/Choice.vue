<script setup lang="ts" generic="Item">
defineProps<{ items: Item[] }>()
defineEmits<{ chosen: [item: Item] }>()
defineSlots<{ default(props: { item: Item }): unknown }>()
</script>

<template>
  <ul>
    <li v-for="(item, index) in items" :key="index" @click="$emit('chosen', item)"><slot :item /></li>
  </ul>
</template>
