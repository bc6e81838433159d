import { createWebHistory } from 'vue-router'
import { createApp } from './app'

const { app, pinia, router } = createApp(createWebHistory())
pinia.state.value = JSON.parse(document.querySelector('#state')!.textContent!)
void router.isReady().then(() => app.mount('#app'))
