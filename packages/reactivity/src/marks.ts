/** Recognises refs and proxies by the marks that all of Vue's ecosystem reads and writes. */
import { hasOwn } from '@vuelo/shared'
import type { Raw, Ref } from './types'

export interface Marked {
  __v_isRef?: boolean
  __v_skip?: boolean
  __v_raw?: unknown
  __v_isReactive?: boolean
  __v_isReadonly?: boolean
  __v_isShallow?: boolean
}

/** Puts marks on all instances of a class. Unlike getters, they can still be written on each. */
export function setMarks(Class: { prototype: object }, marks: Marked): void {
  for (const [name, value] of Object.entries(marks))
    Object.defineProperty(Class.prototype, name, { value, writable: true })
}

/** Whether `value` is a ref of any kind, computeds included. */
export function isRef<T>(value: Ref<T> | unknown): value is Ref<T> {
  return value ? (value as Marked).__v_isRef === true : false
}

/** Whether `value` was made by `reactive` or `shallowReactive`, or is a readonly view of such an object. */
export function isReactive(value: unknown): boolean {
  return isReadonly(value) ? isReactive((value as Marked).__v_raw) : !!(value && (value as Marked).__v_isReactive)
}

/** Whether `value` is a readonly view, or a computed without a setter. */
export function isReadonly(value: unknown): boolean {
  return !!(value && (value as Marked).__v_isReadonly)
}

/** Whether `value` was made by `shallowRef`, `shallowReactive` or `shallowReadonly`. */
export function isShallow(value: unknown): boolean {
  return !!(value && (value as Marked).__v_isShallow)
}

/** Whether `value` is a reactive or readonly proxy. */
export function isProxy(value: unknown): boolean {
  return !!(value && (value as Marked).__v_raw)
}

/** The object behind a proxy, which can be read without tracking and written without notifying. */
export function toRaw<T>(value: T): T {
  const raw = value && (value as Marked).__v_raw
  return raw ? toRaw(raw as T) : value
}

/** Marks an object so that it is never made reactive or watched deeply, and returns it. */
export function markRaw<T extends object>(value: T): Raw<T> {
  const raw = toRaw(value)
  if (!hasOwn(raw, '__v_skip') && Object.isExtensible(raw)) {
    Object.defineProperty(raw, '__v_skip', { value: true, configurable: true })
  }
  return value
}
