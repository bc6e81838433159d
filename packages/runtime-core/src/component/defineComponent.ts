/** `defineComponent`, which is nearly all types. */
import { type AnyFunction, isFunction, type Loose } from '@vuelo/shared'
import type { Data, Definition, VNodeChild } from '../model'
import type { DefineComponent, DefineSetupFnComponent } from '../types/component'
import type { EmitsOptions, EmitsToProps, TypedEmitsAsOptions } from '../types/emits'
import type { ComponentCustomOptions, Empty, PublicProps } from '../types/general'
import type {
  ComponentOptionsMixin,
  CreateComponentPublicInstanceWithMixins,
  InheritedMembers,
  Known,
} from '../types/mixins'
import type {
  BehaviourOptions,
  ComponentInjectOptions,
  ComponentProvideOptions,
  ComputedDeclarations,
  MethodOptions,
  RenderFunction,
  SetupContext,
} from '../types/options'
import type { ComponentObjectPropsOptions, DefaultedKeys, ExtractPropTypes, Present } from '../types/props'
import type { SlotsType } from '../types/slots'

type Common = Pick<
  Definition,
  'name' | 'inheritAttrs' | 'template' | 'components' | 'directives' | 'compilerOptions' | 'fineGrainedLists'
> &
  ComponentCustomOptions

/** Props come from a type (which is how `vue-tsc` passes them), from names, or from options. */
type OwnProps<Typed, Names extends string, Options> = unknown extends Typed
  ? [Names] extends [never]
    ? ExtractPropTypes<Options>
    : { [Name in Names]?: Loose }
  : Typed

type WithListeners<Props, Emits> = Readonly<Props> & Readonly<EmitsToProps<Emits>>

/** The component, or if there is a `Host` the constructor of an element that has the component's props. */
type Hosted<Host, Props, Component> = [Host] extends [never]
  ? Component
  : new (initialProps?: Partial<Props> & Data) => Host & { -readonly [Name in keyof Props]: Props[Name] }

type SetupFunction<Props, Emits, DeclaredSlots> = (
  props: Props,
  context: SetupContext<Emits, DeclaredSlots>,
) => RenderFunction | Promise<RenderFunction>

/** The signatures of `defineComponent`, which `defineCustomElement` shares with `Extra` options and a `Host`. */
export interface ComponentDefiner<Extra = unknown, Host = never> {
  <
    Props extends Record<string, Loose>,
    Emits extends EmitsOptions = Empty,
    Events extends string = string,
    DeclaredSlots extends SlotsType = Empty,
  >(
    setup: SetupFunction<Props, Emits, DeclaredSlots>,
    options?: Common & Extra & { props?: (keyof NoInfer<Props>)[]; emits?: Emits | Events[]; slots?: DeclaredSlots },
  ): Hosted<Host, Props, DefineSetupFnComponent<Props, Emits, DeclaredSlots>>
  <
    Props extends Record<string, Loose>,
    Emits extends EmitsOptions = Empty,
    Events extends string = string,
    DeclaredSlots extends SlotsType = Empty,
  >(
    setup: SetupFunction<Props, Emits, DeclaredSlots>,
    options?: Common &
      Extra & { props?: ComponentObjectPropsOptions<Props>; emits?: Emits | Events[]; slots?: DeclaredSlots },
  ): Hosted<Host, Props, DefineSetupFnComponent<Props, Emits, DeclaredSlots>>
  <
    TypedProps,
    TypedEmits = unknown,
    PropOptions extends ComponentObjectPropsOptions = Empty,
    PropNames extends string = never,
    Emits extends EmitsOptions = Empty,
    Events extends string = string,
    DeclaredSlots extends SlotsType = Empty,
    Bindings = Empty,
    Refs = Empty,
    Root = Loose,
    Props = OwnProps<TypedProps, PropNames, PropOptions>,
    State = Empty,
    Computeds extends ComputedDeclarations = Empty,
    Methods extends MethodOptions = Empty,
    Mixins extends readonly ComponentOptionsMixin[] = ComponentOptionsMixin[],
    Base extends ComponentOptionsMixin = ComponentOptionsMixin,
    Injections extends ComponentInjectOptions = Empty,
    InjectedNames extends string = never,
    Exposed extends string = string,
    Components = Empty,
    Directives = Empty,
    Mixin = Mixins[number],
    AllEmits = unknown extends TypedEmits ? Emits : Emits & TypedEmitsAsOptions<TypedEmits>,
    Defaults = Required<Pick<Props, DefaultedKeys<PropOptions> & keyof Props>>,
    Early = CreateComponentPublicInstanceWithMixins<
      WithListeners<Props, AllEmits>,
      Bindings,
      Empty,
      Empty,
      Empty,
      Mixin,
      Base,
      AllEmits,
      Empty,
      Defaults,
      false,
      Injections,
      DeclaredSlots
    >,
  >(
    options: Common &
      Extra &
      BehaviourOptions & {
        props?: (PropOptions & ThisType<void>) | PropOptions | PropNames[]
        emits?: (Emits | Events[]) & ThisType<void>
        slots?: DeclaredSlots
        setup?: (
          this: void,
          props: NoInfer<
            Present<WithListeners<Props, AllEmits>> &
              Readonly<Defaults> &
              Readonly<InheritedMembers<Known<Mixin> | Known<Base>>>
          >,
          context: SetupContext<NoInfer<AllEmits>, DeclaredSlots>,
        ) => Bindings | RenderFunction | Promise<Bindings | RenderFunction> | void
        // Methods come before data, but their types may depend on it.
        data?: (this: NoInfer<Early> & Record<string, Loose>, self: NoInfer<Early> & Record<string, Loose>) => State
        computed?: Computeds
        methods?: Methods
        inject?: Injections | InjectedNames[]
        expose?: Exposed[]
        // A tuple, since an array would forget a mixin that has all that another has.
        mixins?: readonly [...Mixins]
        extends?: Base
        components?: Components
        directives?: Directives
        render?: (...args: Loose[]) => VNodeChild
        __typeProps?: TypedProps
        __typeEmits?: TypedEmits
        __typeRefs?: Refs
        __typeEl?: Root
        [custom: string]: Loose
      } & ThisType<
        NoInfer<
          CreateComponentPublicInstanceWithMixins<
            WithListeners<Props, AllEmits>,
            Bindings,
            State,
            Computeds,
            Methods,
            Mixin,
            Base,
            AllEmits,
            Empty,
            Defaults,
            false,
            Injections,
            DeclaredSlots,
            Empty,
            Empty,
            string,
            Refs,
            Root
          >
        >
      >,
    ...extra: [Host] extends [never] ? [] : [extra?: Extra]
  ): NoInfer<
    Hosted<
      Host,
      Props,
      DefineComponent<
        Props,
        Bindings,
        State,
        Computeds,
        Methods,
        Mixin,
        Base,
        AllEmits,
        Events,
        PublicProps,
        WithListeners<Props, AllEmits>,
        Defaults,
        DeclaredSlots,
        Components,
        Directives,
        Exposed,
        ComponentProvideOptions,
        unknown extends TypedProps ? true : false,
        Refs,
        Root
      >
    >
  >
}

/** Returns the component as it is, with the types of its props, events, slots, bindings and `this` inferred. */
export const defineComponent = ((source: AnyFunction | object, options?: object): unknown =>
  isFunction(source) ? { name: source.name, ...options, setup: source } : source) as ComponentDefiner
