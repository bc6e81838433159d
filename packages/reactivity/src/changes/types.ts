/** The public types of snapshots and patches. */
import type { Loose } from '@vuelo/shared'
import type { Opaque, RawBrand, Ref } from '../types'

/** `T` without refs, and readonly all the way down. */
export type Snapshot<T> = T extends Opaque | Promise<unknown>
  ? T
  : RawBrand extends keyof T
    ? T
    : T extends Ref<infer Value, Loose>
      ? Snapshot<Value>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? ReadonlyMap<Key, Snapshot<Value>>
        : T extends ReadonlySet<infer Value>
          ? ReadonlySet<Snapshot<Value>>
          : T extends WeakMap<WeakKey, unknown> | WeakSet<WeakKey>
            ? T
            : T extends readonly (infer Item)[]
              ? number extends T['length']
                ? readonly Snapshot<Item>[]
                : { readonly [K in keyof T]: Snapshot<T[K]> }
              : T extends object
                ? { readonly [K in keyof T]: Snapshot<T[K]> }
                : T

/** One change, in Immer's format. A path holds property names, array indexes and Map keys. */
export interface Patch {
  op: 'add' | 'remove' | 'replace'
  path: Loose[]
  value?: Loose
}

export interface Changes {
  /** Turn the earlier state into the later. */
  patches: Patch[]
  /** Turn the later state back into the earlier. */
  inverse: Patch[]
}
