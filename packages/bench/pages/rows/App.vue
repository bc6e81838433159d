<script setup>
defineProps(['state'])
</script>

<template>
  <table>
    <tbody>
      <tr v-for="row in state.rows" :key="row.id" :class="{ selected: row.id === state.selected }">
        <td class="id">{{ row.id }}</td>
        <td>
          <a :title="row.label" @click="state.selected = row.id">{{ row.label }}</a>
        </td>
        <td>
          <a class="remove"><span aria-hidden="true">x</span></a>
        </td>
      </tr>
    </tbody>
  </table>
</template>
