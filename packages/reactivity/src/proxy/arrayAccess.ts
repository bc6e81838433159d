/** What the array methods need from an array's view, so that they do not depend on the class that offers them. */
import type { AnyFunction } from '@vuelo/shared'
import type { View } from './view'

export interface ArrayAccess extends View<unknown[]> {
  track(type: 'get', key: string): void
  readAll(): unknown[]
  editRange<T>(start: number, end: number, edit: () => T): T
  notifySplice(start: number, removed: readonly unknown[], added: number): void
  notifyAll(): void
}

export function callNative(name: PropertyKey, array: unknown[], args: unknown[]): unknown {
  return (Array.prototype as unknown as Record<PropertyKey, AnyFunction>)[name].apply(array, args)
}
