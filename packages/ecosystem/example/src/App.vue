<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { RouterLink, RouterView } from 'vue-router'
import { VApp } from 'vuetify/components/VApp'

const isLive = ref(false)
onMounted(() => (isLive.value = true))
</script>

<template>
  <VApp>
    <nav>
      <RouterLink to="/">Flights</RouterLink>
      <RouterLink to="/islands">Lazy hydration</RouterLink>
      <small>{{ isLive ? 'Hydrated' : 'From the server' }}</small>
    </nav>
    <main>
      <RouterView v-slot="{ Component }">
        <Transition name="page" mode="out-in">
          <KeepAlive>
            <Suspense>
              <component :is="Component" />
              <template #fallback><p>Loading…</p></template>
            </Suspense>
          </KeepAlive>
        </Transition>
      </RouterView>
    </main>
  </VApp>
</template>

<style scoped>
nav,
main {
  width: min(44rem, 100% - 2rem);
  margin: 1rem auto 0;
}
nav {
  display: flex;
  gap: 1rem;
  align-items: baseline;
}
nav small {
  margin-left: auto;
}
.page-enter-active,
.page-leave-active {
  transition: opacity 0.15s;
}
.page-enter-from,
.page-leave-to {
  opacity: 0;
}
</style>
