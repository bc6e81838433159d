import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { createRouter, createWebHistory } from 'vue-router'
import App from './App.vue'
import Booking from './Booking.vue'

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Booking },
    { path: '/about', component: () => import('./About.vue') },
  ],
})

createApp(App).use(createPinia()).use(router).mount('#app')
