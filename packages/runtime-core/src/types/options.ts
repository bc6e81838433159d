/** The types of a component's options. The long lists of parameters are Vue's, in Vue's order. */
import type { ComputedOptions as OptionsOfComputed, DebuggerEvent, WatchCallback } from '@vuelo/reactivity'
import type { AnyFunction, IfAny, Loose } from '@vuelo/shared'
import type { WatchOptions } from '../apiWatch'
import type { Definition, Directive, VNodeChild } from '../model'
import type { EmitFn, EmitsOptions, EmitsToProps, TypedEmitsAsOptions } from './emits'
import type { Attrs, ComponentCustomOptions, Empty } from './general'
import type { ComponentPublicInstance } from './instance'
import type { ComponentOptionsMixin, CreateComponentPublicInstanceWithMixins, InheritedMembers, Known } from './mixins'
import type { ComponentObjectPropsOptions, ExtractDefaultPropTypes, ExtractPropTypes } from './props'
import type { SlotsOf, SlotsType } from './slots'

export interface SetupContext<Emits = EmitsOptions, DeclaredSlots = SlotsType> {
  attrs: Attrs
  slots: SlotsOf<DeclaredSlots>
  // `Required` has two contexts compared by their members, so that one with more events passes for one with fewer.
  emit: EmitFn<Required<Emits>>
  /** Limits what a template ref to the component can see. */
  expose: (exposed?: object) => void
}

export type RenderFunction = () => VNodeChild

export interface MethodOptions {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- A signature here would be asked for a method's return type before `this` is known.
  [name: string]: Function
}

/** Alone, a component's `computed` option. Given the type of a value, the options of `computed()`. */
export interface ComputedOptions<T = Loose> extends Omit<OptionsOfComputed<T>, 'name'> {
  name?: IfAny<T, Loose, string>
  [computed: string]: Loose
}

export type ComputedDeclarations = Record<string, AnyFunction | { get: AnyFunction; set?: AnyFunction }>

type WatchHandler = string | WatchCallback
type WatchDeclaration = WatchHandler | ({ handler: WatchHandler } & WatchOptions)

export type ComponentInjectOptions =
  string[] | Record<string, string | symbol | { from?: string | symbol; default?: unknown }>

export type ComponentProvideOptions = Record<string | symbol, unknown> | AnyFunction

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

/** The options of a component whose parts are known. */
export interface ComponentOptionsBase<
  Props,
  Bindings,
  State,
  Computeds,
  Methods,
  Mixin,
  Base,
  Emits,
  Events = string,
  _Defaults = Empty,
  Injections = Empty,
  InjectedNames = string,
  DeclaredSlots = Empty,
  Components = Empty,
  Directives = Empty,
  Exposed = string,
  Provide = ComponentProvideOptions,
>
  extends
    Omit<
      Definition,
      | 'setup'
      | 'data'
      | 'computed'
      | 'methods'
      | 'mixins'
      | 'extends'
      | 'emits'
      | 'inject'
      | 'expose'
      | 'provide'
      | 'watch'
      | 'props'
    >,
    ComponentCustomOptions {
  setup?(
    this: void,
    props: Readonly<Props> & InheritedMembers<Known<Mixin> | Known<Base>>,
    context: SetupContext<Emits, DeclaredSlots>,
  ): Bindings | RenderFunction | Promise<Bindings | RenderFunction> | void
  data?: (this: Loose, self: Loose) => State
  computed?: Computeds
  methods?: Methods
  mixins?: readonly Mixin[]
  extends?: Base
  emits?: (Emits & EmitsOptions) | readonly (Events & string)[] | Definition['emits']
  slots?: DeclaredSlots
  inject?: (Injections & ComponentInjectOptions) | readonly (InjectedNames & string)[] | Definition['inject']
  expose?: readonly (Exposed & string)[]
  provide?: (Provide & ComponentProvideOptions) | Definition['provide']
  watch?: BehaviourOptions['watch'] | Definition['watch']
  components?: Components & Record<string, Loose>
  directives?: Directives & Record<string, Directive>
  [custom: string]: Loose
}

/** The options, with the type of `this` inside them. */
export type ComponentOptions<
  Props = Loose,
  Bindings = Loose,
  State = Loose,
  Computeds = Loose,
  Methods = Loose,
  Mixin = Loose,
  Base = Loose,
  Emits = Loose,
  Events = string,
  Defaults = Empty,
  Injections = Empty,
  InjectedNames = string,
  DeclaredSlots = Empty,
  Components = Empty,
  Directives = Empty,
  Exposed = string,
  Provide = ComponentProvideOptions,
> = ComponentOptionsBase<
  Props,
  Bindings,
  State,
  Computeds,
  Methods,
  Mixin,
  Base,
  Emits,
  Events,
  Defaults,
  Injections,
  InjectedNames,
  DeclaredSlots,
  Components,
  Directives,
  Exposed,
  Provide
> &
  ThisType<
    CreateComponentPublicInstanceWithMixins<
      Props,
      Bindings,
      State,
      Computeds,
      Methods,
      Mixin,
      Base,
      Emits,
      Props,
      Defaults,
      false,
      Injections,
      DeclaredSlots
    >
  >

export type ComponentOptionsWithoutProps<
  Props = Empty,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Mixin = ComponentOptionsMixin,
  Base = ComponentOptionsMixin,
  Emits = Empty,
  Events = string,
  Injections = Empty,
  InjectedNames = string,
  DeclaredSlots = Empty,
  Components = Empty,
  Directives = Empty,
  Exposed = string,
  Provide = ComponentProvideOptions,
  TypedEmits = Empty,
  AllEmits = Empty extends Emits ? TypedEmitsAsOptions<TypedEmits> : Emits,
  AllProps = Props & EmitsToProps<AllEmits>,
> = ComponentOptions<
  AllProps,
  Bindings,
  State,
  Computeds,
  Methods,
  Mixin,
  Base,
  Emits,
  Events,
  Empty,
  Injections,
  InjectedNames,
  DeclaredSlots,
  Components,
  Directives,
  Exposed,
  Provide
> & { props?: never; __typeProps?: Props; __typeEmits?: TypedEmits }

export type ComponentOptionsWithArrayProps<
  Names extends string = string,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Mixin = ComponentOptionsMixin,
  Base = ComponentOptionsMixin,
  Emits = Empty,
  Events = string,
  Injections = Empty,
  InjectedNames = string,
  DeclaredSlots = Empty,
  Components = Empty,
  Directives = Empty,
  Exposed = string,
  Provide = ComponentProvideOptions,
  Props = { [Name in Names]?: Loose } & EmitsToProps<Emits>,
> = ComponentOptions<
  Props,
  Bindings,
  State,
  Computeds,
  Methods,
  Mixin,
  Base,
  Emits,
  Events,
  Empty,
  Injections,
  InjectedNames,
  DeclaredSlots,
  Components,
  Directives,
  Exposed,
  Provide
> & { props: Names[] }

export type ComponentOptionsWithObjectProps<
  PropOptions = ComponentObjectPropsOptions,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Mixin = ComponentOptionsMixin,
  Base = ComponentOptionsMixin,
  Emits = Empty,
  Events = string,
  Injections = Empty,
  InjectedNames = string,
  DeclaredSlots = Empty,
  Components = Empty,
  Directives = Empty,
  Exposed = string,
  Provide = ComponentProvideOptions,
  Props = ExtractPropTypes<PropOptions> & EmitsToProps<Emits>,
  Defaults = ExtractDefaultPropTypes<PropOptions>,
> = ComponentOptions<
  Props,
  Bindings,
  State,
  Computeds,
  Methods,
  Mixin,
  Base,
  Emits,
  Events,
  Defaults,
  Injections,
  InjectedNames,
  DeclaredSlots,
  Components,
  Directives,
  Exposed,
  Provide
> & { props: PropOptions & ThisType<void> }
