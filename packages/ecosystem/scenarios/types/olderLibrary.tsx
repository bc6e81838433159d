/** Older libraries augment `@vue/runtime-core` instead of `vue`. It has to compile on Vue and on Vuelo. */
import { defineComponent } from 'vue'

declare module '@vue/runtime-core' {
  interface ComponentCustomProperties {
    $fromCore: number
  }
}

defineComponent({
  mounted() {
    this.$fromCore.toFixed()
    // @ts-expect-error It is a number.
    this.$fromCore.trim()
  },
})
