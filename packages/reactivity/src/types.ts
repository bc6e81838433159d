/** The public types of refs and reactive objects. */
import type { IfAny, Loose } from '@vuelo/shared'

// These exist in types only: they keep look-alike objects from passing for the real thing.
declare const refBrand: unique symbol
declare const shallowRefBrand: unique symbol
declare const computedBrand: unique symbol
declare const writableBrand: unique symbol
declare const rawBrand: unique symbol
declare const shallowBrand: unique symbol
declare const reactiveBrand: unique symbol

/** A reactive box. It gives a `T` and takes an `S`. */
export interface Ref<T = Loose, S = T> {
  get value(): T
  set value(value: S)
  [refBrand]: true
}

export type ShallowRef<T = Loose, S = T> = Ref<T, S> & { [shallowRefBrand]?: true }

interface ComputedBase<T, S = T> extends Ref<T, S> {
  [computedBrand]: true
  /** Hand it to `stop` to freeze the computed at its last value. */
  effect: Stoppable
}

export interface ComputedRef<T = Loose> extends ComputedBase<T> {
  readonly value: T
}

export interface WritableComputedRef<T, S = T> extends ComputedBase<T, S> {
  [writableBrand]: true
}

/** What `stop` takes. */
export interface Stoppable {
  effect: { stop(): void }
}

export type MaybeRef<T = Loose> = T | Ref<T> | ShallowRef<T> | WritableComputedRef<T>

export type MaybeRefOrGetter<T = Loose> = MaybeRef<T> | ComputedRef<T> | (() => T)

export type ToRef<T> = IfAny<T, Ref<T>, [T] extends [Ref] ? T : Ref<T>>

export type ToRefs<T = Loose> = { [K in keyof T]: ToRef<T[K]> }

export type Raw<T> = T & { [rawBrand]?: true }

export type ShallowReactive<T> = T & { [shallowBrand]?: true }

/** Tells a reactive array, which is one watch source, from an array of sources. */
export interface ReactiveMarker {
  [reactiveBrand]?: void
}

export type Reactive<T> = UnwrapNestedRefs<T> & (T extends readonly unknown[] ? ReactiveMarker : unknown)

/** Augment this interface with the types whose insides should be left alone when refs are unwrapped. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RefUnwrapBailTypes {}

/** Values that no proxy looks into. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type Opaque = string | number | boolean | bigint | symbol | null | undefined | Function | Date | Error | RegExp

export type RawBrand = typeof rawBrand

/** `T` as it reads from a property of a reactive object. */
export type UnwrapRef<T> =
  T extends ShallowRef<infer Value, Loose>
    ? typeof shallowRefBrand extends keyof T
      ? Value
      : UnwrapInside<Value>
    : UnwrapInside<T>

export type UnwrapNestedRefs<T> = T extends Ref ? T : UnwrapInside<T>

export type ShallowUnwrapRef<T> = { [K in keyof T]: ValueOf<T[K]> }

type ValueOf<T> = T extends Ref<infer Value, Loose> ? Value : T

/** The instances of a global class, if the program's environment has it. */
type Global<Name extends string> = typeof globalThis extends Record<Name, { prototype: infer Self }> ? Self : never

/** What stays as it is in reactive state: the DOM's objects, vnodes and component instances. */
type Foreign = Global<'Node'> | Global<'Window'> | { __v_isVNode: true } | { $: { uid: number }; $el: unknown }

/** What a subclass adds to a built-in collection. */
type Extras<T, Base> = UnwrapRef<Omit<T, keyof Base>>

type UnwrapInside<T> = T extends Opaque | Foreign | Ref | RefUnwrapBailTypes[keyof RefUnwrapBailTypes]
  ? T
  : typeof shallowBrand extends keyof T
    ? T
    : RawBrand extends keyof T
      ? T
      : T extends Map<infer Key, infer Value>
        ? Map<Key, UnwrapInside<Value>> & Extras<T, Map<Key, Value>>
        : T extends Set<infer Value>
          ? Set<UnwrapInside<Value>> & Extras<T, Set<Value>>
          : T extends WeakMap<infer Key, infer Value>
            ? WeakMap<Key, UnwrapInside<Value>> & Extras<T, WeakMap<Key, Value>>
            : T extends readonly unknown[]
              ? { [K in keyof T]: UnwrapInside<T[K]> }
              : T extends WeakSet<object> | Promise<unknown>
                ? T
                : T extends object
                  ? { [K in keyof T]: K extends symbol ? T[K] : UnwrapRef<T[K]> }
                  : T

export type DeepReadonly<T> = T extends Opaque
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Value>>
    : T extends ReadonlySet<infer Value>
      ? ReadonlySet<DeepReadonly<Value>>
      : T extends WeakMap<infer Key, infer Value>
        ? WeakMap<Key, DeepReadonly<Value>>
        : T extends WeakSet<object>
          ? T
          : T extends Promise<infer Value>
            ? Promise<DeepReadonly<Value>>
            : T extends Ref<infer Value, Loose>
              ? Readonly<Ref<DeepReadonly<Value>>>
              : T extends object
                ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
                : T
