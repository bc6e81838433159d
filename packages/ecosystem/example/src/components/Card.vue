<script setup lang="ts">
defineOptions({ name: 'BookingCard' })
const {
  title,
  tone = 'gray',
  level = 2,
  ...rest
} = defineProps<{ title: string; tone?: string; level?: number; note?: string }>()
const emit = defineEmits<{ cleared: [at: number] }>()
defineSlots<{ default(): unknown }>()
defineExpose({ title })
</script>

<template>
  <section :class="$style.card">
    <component :is="`h${level}`" class="title">{{ title }} ({{ rest.note }})</component>
    <slot />
    <button @click="emit('cleared', Date.now())">Clear</button>
  </section>
</template>

<style module>
.card {
  padding: 0 1rem 1rem;
  border: 2px solid;
}
</style>

<style scoped>
.title {
  color: v-bind(tone);
}
:slotted(p) {
  font-style: italic;
}
</style>
