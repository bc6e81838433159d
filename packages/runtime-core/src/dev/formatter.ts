/** Has Chrome's console show what a ref, a proxy or a component holds, in place of its internals. */
import { isReactive, isReadonly, isRef, isShallow, toRaw, untrack } from '@vuelo/reactivity'
import { type Indexable, isObject } from '@vuelo/shared'
import type { Instance } from '../model'
import { describeInstance } from './warning'

/** The name of the value's kind, and what is in it. */
function open(value: unknown): [kind: string, content: unknown] | undefined {
  if (!isObject(value)) return
  const depth = isShallow(value) ? 'Shallow' : ''
  if (isRef(value)) return ['effect' in value ? 'Computed' : `${depth}Ref`, untrack(() => value.value)]
  if (isReadonly(value)) return [`${depth}Readonly`, toRaw(value)]
  if (isReactive(value)) return [`${depth}Reactive`, toRaw(value)]
  const instance = value.$ as Instance | undefined
  if (instance?.proxy !== value) return
  return [describeInstance(instance), { props: instance.rawProps, setup: instance.bindings, data: instance.rawData }]
}

const formatter = {
  header(value: unknown): unknown[] | null {
    const opened = open(value)
    if (!opened) return null
    const [kind, object] = opened
    // The console refuses a reference to `undefined`.
    return ['span', {}, ['b', {}, `${kind} `], object === undefined ? 'undefined' : ['object', { object }]]
  },
  hasBody: () => false,
}

/** Adds the formatter, which Chrome uses if "Custom formatters" is turned on in its settings. Development only. */
export function initCustomFormatter(): void {
  if (!__DEV__ || typeof window === 'undefined') return
  const formatters = ((window as unknown as Indexable).devtoolsFormatters ??= []) as unknown[]
  if (!formatters.includes(formatter)) formatters.push(formatter)
}
