<script setup>
import Booking from './Booking.vue'

const { state } = defineProps(['state'])
const { shown, regions, isOpen } = state
</script>

<template>
  <Booking :state />
  <el-table :data="shown" row-key="id">
    <el-table-column type="selection" />
    <el-table-column prop="city" label="City" />
    <el-table-column prop="price" label="Price" sortable />
    <el-table-column prop="gate" label="Gate" />
    <el-table-column v-slot="{ row }" label="Status">
      <el-tag :type="row.isPaid ? 'success' : 'warning'">{{ row.isPaid ? 'Paid' : 'Open' }}</el-tag>
    </el-table-column>
    <el-table-column v-slot="{ row }">
      <el-button size="small" @click="row.isPaid = true">Pay {{ row.price }}</el-button>
    </el-table-column>
  </el-table>
  <el-tree :data="regions" node-key="key" show-checkbox default-expand-all />
  <el-dialog v-model="isOpen" title="New booking" append-to-body><Booking :state /></el-dialog>
</template>
