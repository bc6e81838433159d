import { createApp } from './app'

const { app, pinia } = createApp()
pinia.state.value = JSON.parse(document.querySelector('#state')!.textContent!)
app.mount('#app')
