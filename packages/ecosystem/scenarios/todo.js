import { createPinia, defineStore } from 'pinia'
import { ref } from 'vue'
import { mount } from './support.js'

const useTodos = defineStore('todos', {
  state: () => ({ items: [] }),
  getters: { open: state => state.items.filter(item => !item.done) },
})

mount(
  {
    setup() {
      const [todos, draft, saves] = [useTodos(), ref(''), ref(0)]
      todos.$subscribe(() => saves.value++)
      const add = () => {
        todos.items.push({ title: draft.value, done: false })
        draft.value = ''
      }
      return { todos, draft, saves, add }
    },
    template: `
    <input aria-label="New" v-model="draft" @keydown.enter="add">
    <li v-for="item in todos.items" :key="item.title"><label><input type="checkbox" v-model="item.done">{{ item.title }}</label></li>
    <output>{{ todos.open.length }} left, {{ saves }} saves</output>
    <button @click="todos.items = todos.open">Clear done</button>`,
  },
  createPinia(),
)
