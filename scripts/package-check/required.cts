import { type Ref, ref } from 'vuelo'

export const count: Ref<number> = ref(0)
