/** Composables that reach into the current component. */
import { shallowReadonly, type ShallowRef, shallowRef } from '@vuelo/reactivity'
import { EMPTY_OBJ, type Loose } from '@vuelo/shared'
import { getCurrentInstance } from '../current'
import type { Instance } from '../model'
import { warn } from '../dev/warning'
import { hasInjectionContext, inject, ssrContextKey } from './inject'

export function instanceFor(caller: string): Instance | null {
  const instance = getCurrentInstance()
  if (__DEV__ && !instance) warn(`${caller}() was called outside setup().`)
  return instance
}

export type TemplateRef<T = unknown> = Readonly<ShallowRef<T | null>>

/** A ref to the element or component that has `ref="name"` in the template, or to an array of them in a `v-for`. */
export function useTemplateRef<T = unknown, Name extends string = string>(name: Name): TemplateRef<T> {
  const instance = instanceFor('useTemplateRef')
  if (__DEV__ && instance?.templateRefs?.has(name))
    warn(`useTemplateRef("${name}") was called twice. Both give one ref.`)
  const target = instance?.templateRefs?.get(name) ?? shallowRef(null)
  if (instance) {
    instance.templateRefs = (instance.templateRefs ?? new Map()).set(name, target)
    const set = (value: unknown): unknown => (target.value = value)
    Object.defineProperty(instance.refs, name, { get: () => target.value, set, enumerable: true, configurable: true })
  }
  return (__DEV__ ? shallowReadonly(target) : target) as TemplateRef<T>
}

/** The class names of a `<style module>` block. */
export function useCssModule(name = '$style'): Record<string, string> {
  const classes = instanceFor('useCssModule')?.type.__cssModules?.[name]
  if (__DEV__ && !classes && getCurrentInstance()) warn(`The component has no CSS module named "${name}".`)
  return classes ?? EMPTY_OBJ
}

/** The object that was handed to the server's render call. */
export function useSSRContext<T = Record<string, Loose>>(): T | undefined {
  if (!hasInjectionContext()) return void instanceFor('useSSRContext')
  const context = inject<T | undefined>(ssrContextKey, undefined)
  if (__DEV__ && !context) warn('useSSRContext() has a value on the server only.')
  return context
}
