<script setup lang="ts">
import { effectScope } from 'vue'

const runtime = 'signal' in effectScope() ? 'Vuelo' : 'Vue'
</script>

<template>
  <nav>
    <RouterLink to="/">Booking</RouterLink>
    <RouterLink to="/about">About</RouterLink>
  </nav>
  <RouterView v-slot="{ Component }">
    <KeepAlive><component :is="Component" /></KeepAlive>
  </RouterView>
  <footer>{{ runtime }}</footer>
</template>
