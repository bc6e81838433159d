/** A prop and its `update:` event, as one ref. */
import { customRef, type Ref, ref, shallowRef, triggerRef, untrack } from '@vuelo/reactivity'
import { camelize, EMPTY_OBJ, hasChanged, hyphenate, type Loose } from '@vuelo/shared'
import { watch } from '../apiWatch'
import type { Data, Instance } from '../model'
import { warn } from '../dev/warning'
import { instanceFor } from './helpers'

/** A ref that can also be destructured into itself and the `v-model`'s modifiers. */
export type ModelRef<T, Modifiers extends PropertyKey = string, Get = T, Set = T> = Ref<Get, Set> &
  [ModelRef<T, Modifiers, Get, Set>, Record<Modifiers, true | undefined>]

export interface ModelOptions<T = Loose, Get = T, Set = T> {
  /** Converts the prop's value for reading. */
  get?: (value: T) => Get
  /** Converts a written value before it is emitted. */
  set?: (value: Set) => unknown
}

/**
 * Reading it gives the prop, and writing it emits `update:name`. If the parent binds no `v-model`, it keeps
 * the value itself.
 */
export function useModel<
  Modifiers extends PropertyKey,
  Props extends object,
  Name extends keyof Props,
  Get = Props[Name],
  Set = Props[Name],
>(props: Props, name: Name, options?: ModelOptions<Props[Name], Get, Set>): ModelRef<Props[Name], Modifiers, Get, Set>
export function useModel(props: Data, name: string, { get, set }: ModelOptions = EMPTY_OBJ): Ref {
  const instance = instanceFor('useModel')
  if (!instance) return ref()
  if (__DEV__ && !instance.declarations.props.has(camelize(name)))
    warn(`useModel() needs "${name}" to be a declared prop.`)

  const key = camelize(name)
  /** What the parent has passed, or what was written since if the parent leaves the value to us. */
  const held = shallowRef()
  held.value = untrack(() => props[key])
  /** The write before, as it was entered and as it was emitted. */
  let last: { entered: unknown; emitted: unknown } | undefined
  watch(
    () => props[key],
    passed => (held.value = passed),
    { flush: 'sync' },
  )

  function write(entered: unknown): void {
    const emitted = set ? set(entered) : entered
    const isNew = hasChanged(
      emitted,
      untrack(() => held.value),
    )
    const isTurn = last !== undefined && hasChanged(entered, last.entered)
    const isRepeat = isTurn && !hasChanged(emitted, last!.emitted)
    if (isNew || isTurn) {
      last = { entered, emitted }
      if (!isBound(instance!, name)) held.value = entered
      instance!.emit(`update:${name}`, emitted)
    }
    // A control shows what was entered. If the model ends up where it was, only a render will put that right.
    if (isRepeat || (!isNew && (isTurn || hasChanged(emitted, entered)))) triggerRef(held)
  }

  const model = customRef(track => ({ get: () => (track(), get ? get(held.value) : held.value), set: write }))
  return Object.assign(model, { [Symbol.iterator]: () => [model, modelModifiers(props, name) ?? EMPTY_OBJ].values() })
}

/** The modifiers that the parent put on `v-model:name`. */
export function modelModifiers(props: Data, name: string): Data | undefined {
  const spellings = camelize(name) === 'modelValue' ? ['model'] : [name, camelize(name), hyphenate(name)]
  return spellings.map(each => props[`${each}Modifiers`] as Data | undefined).find(Boolean)
}

function isBound({ vnode: { props } }: Instance, name: string): boolean {
  const spellings = [name, camelize(name), hyphenate(name)]
  return !!props && spellings.some(each => each in props) && spellings.some(each => `onUpdate:${each}` in props)
}
