import { expectTypeOf } from 'expect-type'
import {
  computed,
  type ComputedRef,
  effect,
  effectScope,
  markRaw,
  type MaybeRefOrGetter,
  proxyRefs,
  reactive,
  readonly,
  type Ref,
  ref,
  shallowReactive,
  shallowRef,
  type ShallowRef,
  snapshot,
  stop,
  toRef,
  toRefs,
  toValue,
  unref,
  useHistory,
  watch,
} from 'vuelo'

const count = ref(0)
expectTypeOf(count).toEqualTypeOf<Ref<number>>()
expectTypeOf(ref(count)).toEqualTypeOf<Ref<number>>()
expectTypeOf(ref<string>().value).toEqualTypeOf<string | undefined>()
expectTypeOf(ref({ count }).value.count).toBeNumber()
expectTypeOf(shallowRef({ count })).toEqualTypeOf<ShallowRef<{ count: Ref<number> }>>()
ref({ count }).value = { count }
// @ts-expect-error An object with a value is not a ref.
export const fake: Ref<number> = { value: 1 }

const state = reactive({
  count,
  nested: ref({ count }),
  list: [count],
  pair: [1, 'a'] as [number, string],
  map: new Map<string, { count: Ref<number> }>(),
  shallow: shallowRef({ count }),
  shallowObject: shallowReactive({ count }),
  raw: markRaw({ count }),
  derived: computed(() => ({ label: 'a' })),
  when: new Date(),
  maybe: ref<string | null>(null),
  loose: {} as Record<string, Ref<number>>,
})
expectTypeOf([state.count, state.nested.count, state.map.get('')!.count, state.loose.any]).toEqualTypeOf<number[]>()
expectTypeOf([state.list[0], state.shallow.count, state.shallowObject.count, state.raw.count]).toEqualTypeOf<
  Ref<number>[]
>()
expectTypeOf(state.pair).toEqualTypeOf<[number, string]>()
expectTypeOf(state.when).toEqualTypeOf<Date>()
expectTypeOf(state.maybe).toEqualTypeOf<string | null>()
expectTypeOf(state.derived.label).toBeString()
expectTypeOf(toRefs(state).count).toEqualTypeOf<Ref<number>>()
expectTypeOf(toRef(state, 'maybe').value).toEqualTypeOf<string | null>()
expectTypeOf(proxyRefs({ count }).count).toBeNumber()

// @ts-expect-error Readonly is deep.
readonly(state).nested.count = 1
// @ts-expect-error A readonly Map has no set.
readonly(state).map.set('', { count: 1 })
// @ts-expect-error A snapshot is readonly.
snapshot(state).list.push(1)
expectTypeOf(snapshot(state).list).toEqualTypeOf<readonly number[]>()

const history = useHistory(state, { limit: Infinity, manual: true })
expectTypeOf(history.undo).toEqualTypeOf<() => boolean>()
expectTypeOf(history.canRedo.value).toBeBoolean()
// @ts-expect-error It is readonly.
history.canUndo.value = true
// @ts-expect-error It needs an object.
useHistory(5)

const doubled = computed(() => count.value * 2)
expectTypeOf(doubled).toEqualTypeOf<ComputedRef<number>>()
// @ts-expect-error It has no setter.
doubled.value = 1
computed({ get: () => count.value, set: (text: string) => (count.value = +text) }).value = '1'
stop(doubled.effect)

export function generic<T>(source: MaybeRefOrGetter<T>, box: T | Ref<T>): T[] {
  return [toValue(source), unref(box)]
}

watch(count, (now, was) => expectTypeOf([now, was]).toEqualTypeOf<number[]>())
watch(count, (_now, was) => expectTypeOf(was).toEqualTypeOf<number | undefined>(), { immediate: true })
watch([doubled, () => 'a'], now => expectTypeOf(now).toEqualTypeOf<[number, string]>())
watch([count, state], ([, now]) => expectTypeOf(now.count).toBeNumber())
watch(reactive([{ id: 1 }]), now => expectTypeOf(now[0].id).toBeNumber())
watch(state, now => expectTypeOf(now.count).toBeNumber())
// @ts-expect-error A number is no source.
watch(1, () => {})

expectTypeOf(effect(() => 'a')()).toBeString()
export const disposables: Disposable[] = [effect(() => {}), effectScope(), watch(count, () => {})]
