<script setup>
import { ElMessage, ElMessageBox, ElNotification } from 'element-plus'
import { reactive, ref, useTemplateRef } from 'vue'
import { flights } from '../flights.js'

const rows = ref(flights())
const draft = reactive({ city: '', cabin: '', isReturn: false })
const tags = ref(['window', 'aisle'])
const [isOpen, isBusy, tab] = [ref(false), ref(false), ref('table')]
const form = useTemplateRef('form')
const tree = [{ label: 'Europe', children: [{ label: 'Norway' }, { label: 'Italy' }] }]

async function save() {
  if (!(await form.value.validate().catch(() => false))) return
  rows.value.push({ id: 4, city: `${draft.city} ${draft.cabin}`, price: 300 })
  isOpen.value = false
  ElMessage({ message: 'Saved', duration: 0, showClose: true })
}

async function remove(row) {
  await ElMessageBox.confirm(`Remove ${row.city}?`)
  rows.value = rows.value.filter(each => each !== row)
  ElNotification({ title: 'Removed', duration: 0 })
}
</script>

<template>
  <el-button @click="isOpen = true">Add</el-button>
  <el-dropdown trigger="click" @command="isBusy = $event === 'load'">
    <el-button>More</el-button>
    <template #dropdown>
      <el-dropdown-menu>
        <el-dropdown-item command="load">Reload</el-dropdown-item>
      </el-dropdown-menu>
    </template>
  </el-dropdown>
  <el-tag v-for="tag in tags" :key="tag" closable @close="tags.splice(tags.indexOf(tag), 1)">{{ tag }}</el-tag>
  <el-tabs v-model="tab">
    <el-tab-pane label="Flights" name="table">
      <el-table v-loading="isBusy" :data="rows" row-key="id">
        <el-table-column type="selection" />
        <el-table-column prop="city" label="City" class-name="city" />
        <el-table-column prop="price" label="Price" sortable />
        <el-table-column v-slot="{ row }">
          <el-button @click="remove(row)">Remove {{ row.id }}</el-button>
        </el-table-column>
      </el-table>
    </el-tab-pane>
    <el-tab-pane label="Places" name="tree" lazy><el-tree :data="tree" :render-after-expand="false" /></el-tab-pane>
  </el-tabs>
  <el-dialog v-model="isOpen" title="New flight" append-to-body destroy-on-close>
    <el-form ref="form" :model="draft">
      <el-form-item label="City" prop="city" :rules="{ required: true, message: 'Name a city' }">
        <el-input v-model="draft.city" />
      </el-form-item>
      <el-form-item label="Cabin">
        <el-select v-model="draft.cabin">
          <el-option v-for="cabin in ['economy', 'first']" :key="cabin" :value="cabin" />
        </el-select>
      </el-form-item>
      <el-checkbox v-model="draft.isReturn">Return</el-checkbox>
    </el-form>
    <template #footer><el-button @click="save">Save</el-button></template>
  </el-dialog>
</template>
