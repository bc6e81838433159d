/** `computed`, which knows whether it is made for a server's render. */
import { computed as createComputed } from '@vuelo/reactivity'
import type { AnyFunction } from '@vuelo/shared'
import { currentInstance } from '../current'

/**
 * Derives a cached value. The getter receives the previous value, and runs when the computed is read after one of its
 * sources changed. One that a component makes on a server runs again after any write, and so sees plain data arrive too.
 */
export const computed = ((source: unknown, options: unknown) =>
  (createComputed as AnyFunction)(source, options, !!currentInstance()?.server)) as typeof createComputed
