import { createSSRApp, h, watch } from 'vuelo'
import { ref } from 'vuelo/reactivity'
import { renderToString } from 'vuelo/server-renderer'

const count = ref(0)
watch(count, value => value.toFixed())
// @ts-expect-error The types are real, not `any`.
count.value = 'text'

export const html: Promise<string> = renderToString(createSSRApp(() => h('p')))
