<script setup>
const { data: cities } = await useFetch('/api/flights')
useHead({ title: () => `${cities.value.length} flights` })
</script>

<template>
  <ul>
    <li v-for="city in cities" :key="city">{{ city }}</li>
  </ul>
</template>
