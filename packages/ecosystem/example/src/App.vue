<script setup lang="ts">
import {
  defineAsyncComponent,
  hydrateOnIdle,
  hydrateOnInteraction,
  hydrateOnMediaQuery,
  hydrateOnVisible,
  type HydrationStrategy,
  onServerPrefetch,
  ref,
} from 'vue'
import Card from './Card.vue'
import NameField from './NameField.vue'
import { useFlight } from './store'

const lazily = (hydrate: HydrationStrategy) => defineAsyncComponent({ loader: () => import('./Island.vue'), hydrate })

const onKeyW: HydrationStrategy = hydrate => {
  const listener = (event: KeyboardEvent) => event.key === 'w' && hydrate()
  document.addEventListener('keydown', listener)
  return () => document.removeEventListener('keydown', listener)
}

const OnIdle = lazily(hydrateOnIdle())
const OnClick = lazily(hydrateOnInteraction('click'))
const OnNarrow = lazily(hydrateOnMediaQuery('(max-width: 600px)'))
const OnKey = lazily(onKeyW)
const OnVisible = lazily(hydrateOnVisible())

const flight = useFlight()
const name = ref('Ada')
const tone = ref('teal')
onServerPrefetch(flight.load)
</script>

<template>
  <h1>Lazy hydration</h1>
  <Card :tone title="Booking" note="rendered on the server" @cleared="name = ''">
    <p id="flight">{{ name }} flies to {{ flight.destination }}; {{ flight.seats }} seats left.</p>
    <NameField v-model.trim="name" />
    <button @click="flight.seats--">Book</button>
    <button @click="tone = 'crimson'">Recolour</button>
  </Card>
  <OnIdle id="idle" cue="the browser is idle" />
  <OnClick id="click" cue="you click it" />
  <OnNarrow id="media" cue="the window is narrower than 600px" />
  <OnKey id="custom" cue="you press W" />
  <p class="gap">Scroll down for the last one.</p>
  <OnVisible id="visible" cue="it comes into view" />
</template>

<style>
body {
  max-width: 44rem;
  margin: 2rem auto;
  padding: 0 1rem;
  font:
    1rem/1.5 system-ui,
    sans-serif;
}
</style>

<style scoped>
.gap {
  height: 120vh;
}
</style>
