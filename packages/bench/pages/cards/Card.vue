<script setup>
import { computed, ref } from 'vue'

const props = defineProps({ label: String, isSelected: Boolean })
defineEmits(['pick'])
const likes = ref(0)
const title = computed(() => props.label.toUpperCase())
</script>

<template>
  <article :class="{ selected: isSelected }">
    <h3 @click="$emit('pick')">{{ title }}</h3>
    <slot />
    <button @click="likes++">{{ likes }}</button>
  </article>
</template>
