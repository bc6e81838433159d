<script setup>
const count = useState('count', () => 0)
</script>

<template>
  <button @click="count++">{{ count }}</button>
</template>
