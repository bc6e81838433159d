<script setup>
import Flights from './Flights.vue'
</script>

<template>
  <n-config-provider>
    <n-message-provider>
      <n-dialog-provider><Flights /></n-dialog-provider>
    </n-message-provider>
  </n-config-provider>
</template>
