<script setup>
const runtime = 'signal' in effectScope() ? 'Vuelo' : 'Vue'
</script>

<template>
  <main>
    <NuxtLink to="/">Home</NuxtLink>
    <NuxtLink to="/flights">Flights</NuxtLink>
    <slot />
    <footer>{{ runtime }} in the <ClientOnly fallback="server">browser</ClientOnly></footer>
  </main>
</template>
