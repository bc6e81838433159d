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
import Card from '../components/Card.vue'
import NameField from '../components/NameField.vue'
import { useFlights } from '../store'

const lazily = (hydrate: HydrationStrategy) =>
  defineAsyncComponent({ loader: () => import('../components/Island.vue'), hydrate })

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

const flights = useFlights()
const name = ref('Ada')
const tone = ref('teal')
onServerPrefetch(flights.load)
</script>

<template>
  <article>
    <h1>Lazy hydration</h1>
    <Card :tone title="Booking" note="rendered on the server" @cleared="name = ''">
      <p id="flight">{{ name }} flies to {{ flights.next?.city }}; {{ flights.next?.seats }} seats left.</p>
      <NameField v-model.trim="name" />
      <button @click="flights.book">Book</button>
      <button @click="tone = 'crimson'">Recolour</button>
    </Card>
    <OnIdle id="idle" cue="the browser is idle" />
    <OnClick id="click" cue="you click it" />
    <OnNarrow id="media" cue="the window is narrower than 600px" />
    <OnKey id="custom" cue="you press W" />
    <p class="gap">Scroll down for the last one.</p>
    <OnVisible id="visible" cue="it comes into view" />
  </article>
</template>

<style scoped>
.gap {
  height: 120vh;
}
</style>
