<script setup>
import { useDialog, useMessage } from 'naive-ui'
import { reactive, ref, useTemplateRef } from 'vue'
import { flights } from '../flights.js'

const rows = ref(flights())
const columns = [
  { type: 'selection' },
  { key: 'city', title: 'City', className: 'city' },
  { key: 'price', title: 'Price', sorter: 'default' },
]
const cabins = ['economy', 'first'].map(value => ({ value, label: value }))
const tree = [{ key: 1, label: 'Europe', children: [{ key: 2, label: 'Norway' }] }]
const draft = reactive({ city: '', cabin: null })
const isOpen = ref(false)
const [form, message, dialog] = [useTemplateRef('form'), useMessage(), useDialog()]

async function save() {
  if (!(await form.value.validate().catch(() => false))) return
  rows.value.push({ id: 4, city: `${draft.city} ${draft.cabin}`, price: 300 })
  isOpen.value = false
  message.success('Saved', { duration: 0, closable: true })
}

const confirm = () =>
  dialog.warning({ title: 'Sure?', positiveText: 'Yes', onPositiveClick: () => void rows.value.shift() })
</script>

<template>
  <n-space>
    <n-button @click="isOpen = true">Add</n-button>
    <n-dropdown trigger="click" :options="[{ key: 1, label: 'Remove the first' }]" @select="confirm">
      <n-button>More</n-button>
    </n-dropdown>
  </n-space>
  <n-tabs animated>
    <n-tab-pane name="Table"><n-data-table :data="rows" :columns :row-key="row => row.id" /></n-tab-pane>
    <n-tab-pane name="Places">
      <n-card title="Places"><n-tree :data="tree" expand-on-click /></n-card>
    </n-tab-pane>
  </n-tabs>
  <n-modal v-model:show="isOpen" preset="card" title="New flight">
    <n-form ref="form" :model="draft" :rules="{ city: { required: true, message: 'Name a city', trigger: 'input' } }">
      <n-form-item label="City" path="city"
        ><n-input v-model:value="draft.city" placeholder="Destination"
      /></n-form-item>
      <n-form-item label="Cabin"><n-select v-model:value="draft.cabin" :options="cabins" /></n-form-item>
    </n-form>
    <template #footer><n-button @click="save">Save</n-button></template>
  </n-modal>
</template>
