<script>
import { mapActions, mapState } from 'pinia'
import { useTrip } from './store.js'

export default {
  beforeRouteEnter: () => true,
  beforeRouteLeave() {
    if (this.text === 'unsaved') this.note('refused')
    return this.text !== 'unsaved'
  },
  data: () => ({ text: '' }),
  computed: mapState(useTrip, ['summary']),
  activated() {
    this.note('activated')
  },
  deactivated() {
    this.note('deactivated')
  },
  methods: mapActions(useTrip, ['note']),
}
</script>

<template>
  <section>
    <h1>Notes on {{ summary }}</h1>
    <input v-model="text" />
  </section>
</template>
