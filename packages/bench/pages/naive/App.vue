<script setup>
import { NButton, NTag } from 'naive-ui'
import { h } from 'vue'
import Booking from './Booking.vue'

const { state } = defineProps(['state'])
const { shown, regions, isOpen } = state
const columns = [
  { type: 'selection' },
  { key: 'city', title: 'City' },
  { key: 'price', title: 'Price', sorter: 'default' },
  { key: 'gate', title: 'Gate' },
  {
    key: 'isPaid',
    title: 'Status',
    render: row => h(NTag, { type: row.isPaid ? 'success' : 'warning' }, () => (row.isPaid ? 'Paid' : 'Open')),
  },
  {
    key: 'pay',
    render: row => h(NButton, { size: 'small', onClick: () => (row.isPaid = true) }, () => `Pay ${row.price}`),
  },
]
</script>

<template>
  <n-config-provider>
    <Booking :state />
    <n-data-table :data="shown" :columns :row-key="row => row.id" />
    <n-tree :data="regions" checkable default-expand-all />
    <n-modal v-model:show="isOpen" preset="card" title="New booking"><Booking :state /></n-modal>
  </n-config-provider>
</template>
