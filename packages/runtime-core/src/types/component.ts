/** The public types of components. */
import type { ShallowUnwrapRef, WatchCallback, WatchHandle } from '@vuelo/reactivity'
import type { AnyFunction, IfAny, Loose } from '@vuelo/shared'
import type { WatchOptions } from '../apiWatch'
import type { Data, Definition, Instance, Slots, VNode, VNodeChild, VNodeProps } from '../model'

/* eslint-disable @typescript-eslint/no-empty-object-type -- These are here to be augmented. */
/** Augment it with the `app.config.globalProperties` that templates may use. */
export interface ComponentCustomProperties {}
/** Augment it with props that every component accepts. */
export interface ComponentCustomProps {}
/** Augment it with options of your own. */
export interface ComponentCustomOptions {}
/** Augment it with the directives that are registered on the app. */
export interface GlobalDirectives {}
/* eslint-enable @typescript-eslint/no-empty-object-type */

export type Empty = Record<never, never>

export interface AllowedComponentProps {
  class?: unknown
  style?: unknown
}

export type PublicProps = VNodeProps & AllowedComponentProps & ComponentCustomProps

export type ObjectEmitsOptions = Record<string, AnyFunction | null | Loose[]>
export type EmitsOptions = ObjectEmitsOptions | string[]

export type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never

type ArgumentsOf<Declared> = Declared extends (...args: infer Args) => unknown
  ? Args
  : Declared extends unknown[]
    ? Declared
    : Loose[]

export type EmitFn<Options = ObjectEmitsOptions> = Options extends (infer Name)[]
  ? (event: Name, ...args: Loose[]) => void
  : Empty extends Options
    ? (event: string, ...args: Loose[]) => void
    : Intersection<
        { [Name in keyof Options]: (event: Name, ...args: ArgumentsOf<Options[Name]>) => void }[keyof Options]
      >

/** For events that are declared by a type: as call signatures, or as tuples of arguments. */
export type TypedEmitFn<T> = T extends AnyFunction ? T : EmitFn<T>

type Camelize<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camelize<Tail>>}`
  : Name

export type EmitsToProps<Options> = Options extends (infer Name extends string)[]
  ? { [Each in Name as `on${Capitalize<Camelize<Each>>}`]?: AnyFunction }
  : {
      [Name in keyof Options & string as `on${Capitalize<Camelize<Name>>}`]?: (
        ...args: ArgumentsOf<Options[Name]>
      ) => unknown
    }

declare const slotTypes: unique symbol

/** Declares the types of slots: `slots: Object as SlotsType<{ row: { id: number } }>`. */
export type SlotsType<T extends Record<string, Loose> = Record<string, Loose>> = { [slotTypes]?: T }

type SlotFunction<Declared> = NonNullable<Declared> extends AnyFunction ? Declared : (props: Declared) => VNode[]

export type SlotsOf<Declared> =
  Declared extends SlotsType<infer T>
    ? string extends keyof T
      ? Slots
      : [keyof T] extends [never]
        ? Slots
        : { readonly [Name in keyof T]: SlotFunction<T[Name]> }
    : Slots

export interface SetupContext<Emits = EmitsOptions, DeclaredSlots = SlotsType> {
  attrs: Data
  slots: SlotsOf<DeclaredSlots>
  emit: EmitFn<Emits>
  /** Limits what a template ref to the component can see. */
  expose: (exposed?: object) => void
}

export type RenderFunction = () => VNodeChild

export type BuiltInName = keyof BuiltInProperties<unknown, unknown, unknown, unknown, unknown>

export interface BuiltInProperties<Props, Emit, SlotFunctions, Refs, Root> {
  $: Instance
  $el: Root
  $data: Empty
  $props: Props & PublicProps
  $attrs: Data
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
  $watch(source: string | AnyFunction, callback: AnyFunction, options?: WatchOptions): WatchHandle
}

/** `this` in a template. `Props` are as the component sees them, and `PassedProps` as a parent passes them. */
export type ComponentPublicInstance<
  Props = Empty,
  Bindings = Empty,
  Emit = EmitFn<Empty>,
  SlotFunctions = Slots,
  PassedProps = Props,
  Refs = Empty,
  Root = Loose,
> = BuiltInProperties<PassedProps, Emit, SlotFunctions, Refs, Root> &
  IfAny<Props, Props, Omit<Readonly<Props>, keyof Bindings>> &
  ShallowUnwrapRef<Bindings> &
  ComponentCustomProperties

export interface FunctionalComponent<Props = Empty, Emits = Empty, SlotProps extends Record<string, Loose> = Loose> {
  (
    props: Props & IfAny<Emits, Empty, EmitsToProps<Emits>>,
    context: Omit<SetupContext<IfAny<Emits, Empty, Emits>, SlotsType<SlotProps>>, 'expose'>,
  ): unknown
  props?: Definition['props']
  emits?: Definition['emits']
  inheritAttrs?: boolean
}

/** What `defineComponent` gives. It only looks like a constructor, which is how editors find its instance's type. */
export type DefineComponent<
  Props = Empty,
  Bindings = Empty,
  PublicInstance = ComponentPublicInstance<Props, Bindings>,
> = Definition & {
  new (...args: Loose[]): PublicInstance
}

export type ComponentOptions = Definition & ComponentCustomOptions & { [custom: string]: unknown } & ThisType<Loose>

/** Anything that can be rendered as a component. */
export type Component<Props = Loose> =
  ComponentOptions | FunctionalComponent<Props, Loose> | (new (...args: Loose[]) => { $props: Props })

/** The type of a built-in. Like `DefineComponent`, it only looks like a constructor. */
export type BuiltIn<Props, SlotFunctions> = new () => { $props: PublicProps & Props; $slots: SlotFunctions }
