/** The types of whole components. The long lists of parameters are Vue's, in Vue's order. */
import type { IfAny, Loose } from '@vuelo/shared'
import type { Definition } from '../model'
import type { EmitsToProps, ShortEmitsToObject } from './emits'
import type { Empty, PublicProps } from './general'
import type { ComponentPublicInstance } from './instance'
import type { ComponentOptionsMixin, CreateComponentPublicInstanceWithMixins } from './mixins'
import type { ComponentOptions, ComponentOptionsBase, ComponentProvideOptions, SetupContext } from './options'
import type { ExtractDefaultPropTypes, ExtractPropTypes, IfPropOptions } from './props'
import type { SlotsType } from './slots'

export interface FunctionalComponent<
  Props = Empty,
  Emits = Empty,
  SlotProps extends Record<string, Loose> = Loose,
  EmitOptions = ShortEmitsToObject<Emits>,
> {
  (
    props: Props & IfAny<Emits, Empty, EmitsToProps<EmitOptions>>,
    context: Omit<SetupContext<IfAny<Emits, Empty, EmitOptions>, SlotsType<SlotProps>>, 'expose'>,
  ): Loose
  props?: Definition['props']
  emits?: EmitOptions | Definition['emits']
  slots?: SlotsType<SlotProps>
  inheritAttrs?: boolean
  displayName?: string
}

/**
 * What `defineComponent` gives. It only looks like a constructor, which is how editors find its instance's type.
 *
 * If the third argument is the type of a whole instance, that is what it constructs.
 */
export type DefineComponent<
  PropsOrOptions = Empty,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Mixin = ComponentOptionsMixin,
  Base = ComponentOptionsMixin,
  Emits = Empty,
  Events = string,
  OtherProps = PublicProps,
  Props = Readonly<IfPropOptions<PropsOrOptions, ExtractPropTypes<PropsOrOptions>, PropsOrOptions>> &
    (Empty extends Emits ? Empty : EmitsToProps<Emits>),
  Defaults = IfPropOptions<PropsOrOptions, ExtractDefaultPropTypes<PropsOrOptions>, Empty>,
  DeclaredSlots = Empty,
  Components = Empty,
  Directives = Empty,
  Exposed = string,
  Provide = ComponentProvideOptions,
  AreDefaultsOptional = true,
  Refs = Empty,
  Root = Loose,
> = (new (
  ...args: Loose[]
) => [State] extends [{ $props: unknown }]
  ? State
  : CreateComponentPublicInstanceWithMixins<
      Props,
      Bindings,
      State,
      Computeds,
      Methods,
      Mixin,
      Base,
      Emits,
      OtherProps,
      Defaults,
      AreDefaultsOptional,
      Empty,
      DeclaredSlots,
      Components,
      Directives,
      Exposed,
      Refs,
      Root
    >) &
  ComponentOptionsBase<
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
    Empty,
    string,
    DeclaredSlots,
    Components,
    Directives,
    Exposed,
    Provide
  >

/** What `defineComponent` gives for a `setup` function. Being a plain constructor, it keeps that function's generics. */
export type DefineSetupFnComponent<
  OwnProps,
  Emits = Empty,
  DeclaredSlots = SlotsType,
  Props = OwnProps & EmitsToProps<Emits>,
  OtherProps = PublicProps,
> = new (
  props: Props & OtherProps,
) => CreateComponentPublicInstanceWithMixins<
  Props,
  Empty,
  Empty,
  Empty,
  Empty,
  ComponentOptionsMixin,
  ComponentOptionsMixin,
  Emits,
  OtherProps,
  Empty,
  false,
  Empty,
  DeclaredSlots
>

/** Options or a function, as opposed to what only looks like a constructor. */
export type ConcreteComponent<
  Props = Loose,
  Bindings = Loose,
  State = Loose,
  Computeds = Loose,
  Methods = Loose,
  Emits = Empty,
  SlotProps extends Record<string, Loose> = Loose,
> =
  | ComponentOptions<Props, Bindings, State, Computeds, Methods>
  | FunctionalComponent<Props, Empty extends Emits ? Loose : Emits, SlotProps>

/** Anything that can be rendered as a component. */
export type Component<
  PropsOrInstance = Loose,
  Bindings = Loose,
  State = Loose,
  Computeds = Loose,
  Methods = Loose,
  Emits = Empty,
  SlotProps extends Record<string, Loose> = Loose,
> =
  | ConcreteComponent<PropsOrInstance, Bindings, State, Computeds, Methods, Emits, SlotProps>
  | (new (...args: Loose[]) => PropsOrInstance | { $props: PropsOrInstance })

/** The instance of any kind of component. */
export type ComponentInstance<T> = T extends new (...args: Loose[]) => infer Self
  ? Self
  : T extends FunctionalComponent<infer Props, infer Emits>
    ? ComponentPublicInstance<Props, Empty, Empty, Empty, Empty, ShortEmitsToObject<Emits>>
    : CreateComponentPublicInstanceWithMixins<
        Empty,
        T extends { setup(...args: Loose[]): infer Bindings } ? Bindings : Empty,
        Empty,
        Empty,
        Empty,
        T
      >

/** The type of a built-in. Like `DefineComponent`, it only looks like a constructor. */
export type BuiltIn<Props, SlotFunctions> = new () => { $props: PublicProps & Props; $slots: SlotFunctions }
