/** The type of `this` in a component, and of a template ref to one. */
import type { OnCleanup, ShallowUnwrapRef, UnwrapNestedRefs, WatchCallback, WatchHandle } from '@vuelo/reactivity'
import type { AnyFunction, IfAny, Loose } from '@vuelo/shared'
import type { WatchOptions } from '../apiWatch'
import type { Data, Definition, Instance, Slots } from '../model'
import type { EmitFn } from './emits'
import type { Attrs, ComponentCustomOptions, ComponentCustomProperties, Empty, PublicProps } from './general'
import type { SlotsOf } from './slots'

/** Without interfaces in it, a type passes for a record, as `mergeProps(this.$props)` needs. */
type Plain<T> = { [Name in keyof T]: T[Name] }

export type BuiltInName = keyof BuiltInProperties<unknown, unknown, unknown, unknown, unknown, unknown>

export type BuiltInProperties<Props, State, Emit, SlotFunctions, Refs, Root> = {
  $: Instance
  $el: Root
  $data: State
  $props: IfAny<Props, Props, Plain<Props & PublicProps>>
  $attrs: Attrs
  $slots: SlotFunctions
  $refs: Data & Refs
  $parent: ComponentPublicInstance | null
  $root: ComponentPublicInstance | null
  /** The custom element whose root component it is. */
  $host?: Element
  $emit: Emit
  $options: Definition & ComponentCustomOptions & Record<string, Loose>
  $forceUpdate(): void
  $nextTick<This>(this: This, fn?: (this: This) => unknown): Promise<void>
  $watch<Value = Loose>(
    source: string | ((self: Loose) => Value),
    callback: WatchCallback<Value, Value>,
    options?: WatchOptions,
  ): WatchHandle
  $watch(
    source: string | AnyFunction,
    callback: (value: Loose, oldValue: Loose, onCleanup: OnCleanup) => unknown,
    options?: WatchOptions,
  ): WatchHandle
}

/** A mapped type without conditions on its keys, so that one computed can use another while both are inferred. */
export type ComputedValues<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends { get: (...args: Loose[]) => infer Value }
    ? Value
    : Declared[Name] extends (...args: Loose[]) => infer Value
      ? Value
      : never
}

export type Injected<Declared> = Declared extends readonly (infer Name extends string)[]
  ? { [Each in Name]?: unknown }
  : { [Name in keyof Declared]?: unknown }

/** A parent need not pass a prop that has a default. */
type WithOptional<Props, Names> = { [Name in keyof Props as Name extends Names ? never : Name]: Props[Name] } & {
  [Name in keyof Props as Name extends Names ? Name : never]?: Props[Name]
}

/** What a parent sees of a component that has the `expose` option. */
export type Exposing<Members, Names> = '' extends Names ? Members : Pick<Members, Names & keyof Members>

type Stated<T> = IfAny<T, T, [T] extends [void] ? Empty : T>

/** Nothing, for a type that allows any name. That is how libraries spell "no computeds". */
type Named<Declared> = IfAny<Declared, Declared, string extends keyof Declared ? Empty : Declared>

type Or<Given, Otherwise> = [keyof Given] extends [never] ? Otherwise : Given

/** Whether `ComponentPublicInstance` was given its short list of arguments. */
type IsShort<Third> = IfAny<Third, false, [Third] extends [AnyFunction] ? true : false>

/**
 * `this` in a template. The parameters are Vue's, since libraries' declarations pass them by position.
 *
 * If the third is a function, they are a shorter list: props, bindings, `$emit`, `$slots`, `$props`, `$refs` and `$el`.
 */
export type ComponentPublicInstance<
  Props = Empty,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Emits = Empty,
  OtherProps = Empty,
  Defaults = Empty,
  AreDefaultsOptional = false,
  _Options = unknown,
  Injections = Empty,
  DeclaredSlots = Empty,
  Exposed = '',
  Refs = Empty,
  Root = Loose,
> = (IsShort<State> extends true
  ? BuiltInProperties<Or<Methods, Props>, Empty, State, Or<Computeds, Slots>, Emits, Or<OtherProps, Loose>>
  : BuiltInProperties<
      (AreDefaultsOptional extends true ? IfAny<Props, Props, WithOptional<Props, keyof Defaults>> : Props) &
        OtherProps,
      UnwrapNestedRefs<Stated<State>>,
      EmitFn<Emits>,
      SlotsOf<DeclaredSlots>,
      Refs,
      Root
    > &
      Exposing<
        UnwrapNestedRefs<Stated<State>> & ComputedValues<Named<Computeds>> & Named<Methods> & Injected<Injections>,
        Exposed
      >) &
  Exposing<
    IfAny<Props, Props, Readonly<Omit<Props, keyof Named<Bindings>> & Omit<Defaults, keyof Named<Bindings>>>> &
      ShallowUnwrapRef<Stated<Bindings>>,
    Exposed
  > &
  ComponentCustomProperties
