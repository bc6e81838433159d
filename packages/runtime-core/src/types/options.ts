/** The types of the Options API: what each option takes, and what it adds to `this`. */
import type { DebuggerEvent, UnwrapNestedRefs, WatchCallback } from '@vuelo/reactivity'
import type { AnyFunction, Loose } from '@vuelo/shared'
import type { WatchOptions } from '../apiWatch'
import type { BuiltInName, ComponentPublicInstance, EmitFn, EmitsToProps, Empty, Intersection } from './component'
import type { ExtractPropTypes, ExtractPublicPropTypes } from './props'

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- A signature here would be asked for a method's return type before `this` is known.
export type MethodOptions = Record<string, Function>

export type ComputedDeclarations = Record<string, AnyFunction | { get: AnyFunction; set?: AnyFunction }>

type WatchHandler = string | WatchCallback
type WatchDeclaration = WatchHandler | ({ handler: WatchHandler } & WatchOptions)

export type ComponentInjectOptions =
  string[] | Record<string, string | symbol | { from?: string | symbol; default?: unknown }>

export type ComponentProvideOptions = Record<string | symbol, unknown> | (() => object)

/** A mixin: plain options, or what `defineComponent` has made of them. */
export type ComponentOptionsMixin = object

type Hook = () => unknown

/** The options that add nothing to the type of `this`. */
export interface BehaviourOptions {
  watch?: Record<string, WatchDeclaration | WatchDeclaration[]>
  provide?: ComponentProvideOptions
  beforeCreate?: Hook
  created?: Hook
  beforeMount?: Hook
  mounted?: Hook
  beforeUpdate?: Hook
  updated?: Hook
  activated?: Hook
  deactivated?: Hook
  beforeUnmount?: Hook
  unmounted?: Hook
  serverPrefetch?: Hook
  renderTracked?: (event: DebuggerEvent) => void
  renderTriggered?: (event: DebuggerEvent) => void
  errorCaptured?(error: unknown, instance: ComponentPublicInstance | null, info: string): boolean | void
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

type OptionOf<Mixin, Name extends string> = Mixin extends Record<Name, infer Value> ? Value : Empty

type BasesOf<Mixin> =
  | (Mixin extends { mixins: readonly (infer Base)[] } ? Base : never)
  | (Mixin extends { extends: infer Base } ? Base : never)

type Defined<Self = unknown> = new (...args: Loose[]) => Self

/** A list of prop names has lost its names by now, unless it is `as const`. */
type PropsOf<Mixin, Props = OptionOf<Mixin, 'props'>> = Props extends readonly (infer Name extends string)[]
  ? string extends Name
    ? Empty
    : { [Each in Name]: null }
  : Props

type MembersOf<Mixin> =
  Mixin extends Defined<infer Self>
    ? Omit<Self, BuiltInName>
    : InheritedMembers<BasesOf<Mixin>> &
        Readonly<ExtractPropTypes<PropsOf<Mixin>>> &
        (Mixin extends { data(...args: Loose[]): infer State } ? UnwrapNestedRefs<State> : Empty) &
        ComputedValues<OptionOf<Mixin, 'computed'>> &
        OptionOf<Mixin, 'methods'>

type PassedTo<Mixin> =
  Mixin extends Defined<{ $props: infer Passed }>
    ? Passed
    : InheritedProps<BasesOf<Mixin>> & ExtractPublicPropTypes<PropsOf<Mixin>> & EmitsToProps<OptionOf<Mixin, 'emits'>>

type EmitOf<Mixin> =
  Mixin extends Defined<{ $emit: infer Emit }>
    ? Emit extends (event: string) => void
      ? never
      : Emit
    : Mixin extends { emits: infer Emits }
      ? EmitFn<Emits>
      : never

/** What a union of mixins puts on `this`. */
export type InheritedMembers<Mixins> = [Mixins] extends [never] ? unknown : Intersection<MembersOf<Mixins>>

/** The props and listeners that a union of mixins lets a parent pass. */
export type InheritedProps<Mixins> = [Mixins] extends [never] ? unknown : Intersection<PassedTo<Mixins>>

export type InheritedEmit<Mixins> = [Mixins] extends [never] ? unknown : Intersection<EmitOf<Mixins>>
