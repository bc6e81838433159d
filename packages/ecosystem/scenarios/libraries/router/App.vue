<script setup>
import { useTrip } from './store.js'

const trip = useTrip()
</script>

<template>
  <nav>
    <RouterLink v-for="to in ['/', '/notes', '/flight/Lima', '/old']" :key="to" :to>Go to {{ to }}.</RouterLink>
    <button @click="$router.back()">Back</button>
  </nav>
  <RouterView v-slot="{ Component }">
    <Transition mode="out-in" :duration="30">
      <KeepAlive>
        <Suspense><component :is="Component" /></Suspense>
      </KeepAlive>
    </Transition>
  </RouterView>
  <output>{{ trip.summary }}</output>
  <footer>{{ trip.log.join() }}</footer>
</template>
