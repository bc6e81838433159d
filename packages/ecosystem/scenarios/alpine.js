// Alpine's own builds have Vue's engine compiled in, so an alias can only reach its source.
import Alpine from 'alpinejs/src/index.js'

document.body.innerHTML = `
  <div x-data="{ draft: '', items: ['glider'] }" x-init="$watch('items', () => $store.changes.count++)">
    <input x-model="draft">
    <button @click="items.push(draft)">Add</button>
    <button @click="items.reverse()">Reverse</button>
    <template x-for="(item, index) in items" :key="item"><li x-text="index + ' ' + item"></li></template>
    <p x-text="items.length + ' items'"></p>
    <p x-text="$store.changes.count + ' changes'"></p>
    <template x-if="items.length > 1"><p>many</p></template>
  </div>`

Alpine.store('changes', { count: 0 })
Alpine.start()
