/** A prop and its `update:` event, as one ref. */
import { customRef, type Ref, ref } from '@vuelo/reactivity'
import { camelize, EMPTY_OBJ, hasChanged, hyphenate, type Loose } from '@vuelo/shared'
import { watchSyncEffect } from '../apiWatch'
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

  const model = customRef((track, trigger) => {
    let current: unknown
    let lastWritten: unknown = EMPTY_OBJ
    const adopt = (value: unknown): void => {
      if (!hasChanged(value, current)) return
      current = value
      trigger()
    }
    watchSyncEffect(() => adopt(props[camelize(name)]))
    return {
      get: () => (track(), get ? get(current) : current),
      set(written: unknown) {
        const value = set ? set(written) : written
        // The prop lags behind within a tick, so a write back to its value still has to be sent.
        const isRepeat = lastWritten === EMPTY_OBJ || !hasChanged(written, lastWritten)
        if (!hasChanged(value, current) && isRepeat) return
        lastWritten = written
        if (!isBound(instance, name)) adopt(value)
        instance.emit(`update:${name}`, value)
        // If `set` has undone the edit, no prop will change, but the control still has to be put right.
        if (hasChanged(value, written)) trigger()
      },
    }
  })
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
