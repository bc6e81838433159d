<script setup>
import { FIELDS } from '../bookings.js'

const { state } = defineProps(['state'])
const { draft, seats } = state
</script>

<template>
  <el-form :model="draft">
    <el-form-item v-for="field in FIELDS" :key="field" :label="field" :prop="field" :rules="{ max: 80 }">
      <el-input v-model="draft[field]" clearable />
    </el-form-item>
    <el-form-item label="Seat">
      <el-select v-model="draft.seat">
        <el-option v-for="seat in seats" :key="seat.value" v-bind="seat" />
      </el-select>
    </el-form-item>
    <el-checkbox v-model="draft.isReturn">Return</el-checkbox>
    <output>{{ draft.field0 }}</output>
  </el-form>
</template>
