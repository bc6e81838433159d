<script setup>
import {
  createReusableTemplate,
  createTemplatePromise,
  onClickOutside,
  onKeyStroke,
  useElementSize,
  useRefHistory,
  useVirtualList,
} from '@vueuse/core'
import { ref, useTemplateRef } from 'vue'

const [DefineFact, Fact] = createReusableTemplate()
const Question = createTemplatePromise({ transition: { duration: 30 } })
const [city, answer, isOpen] = [ref('Oslo'), ref('unasked'), ref(false)]
const { undo } = useRefHistory(city)
const menu = useTemplateRef('menu')
const { width } = useElementSize(menu)
const seats = Array.from({ length: 1000 }, (_, index) => index)
const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(seats, { itemHeight: 20, overscan: 0 })
onClickOutside(menu, () => (isOpen.value = false))
onKeyStroke('Escape', undo)
const ask = async () => (answer.value = await Question.start('Fly?'))
</script>

<template>
  <DefineFact v-slot="{ text }"
    ><output>{{ text }}</output></DefineFact
  >
  <Fact v-for="(text, index) in [city, answer, width]" :key="index" :text />
  <input v-model="city" />
  <button @click="isOpen = true">More</button>
  <button @click="ask">Ask</button>
  <button @click="scrollTo(500)">Jump</button>
  <p v-if="isOpen" ref="menu" style="width: 120px">Menu</p>
  <Question v-slot="{ args, resolve }"
    ><button @click="resolve('yes')">{{ args[0] }}</button></Question
  >
  <div v-bind="containerProps" style="height: 40px">
    <div v-bind="wrapperProps">
      <li v-for="{ data } in list" :key="data" style="height: 20px">{{ data }}</li>
    </div>
  </div>
</template>
