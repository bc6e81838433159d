/** `defineComponent`, which is nearly all types. */
import type { UnwrapNestedRefs } from '@vuelo/reactivity'
import { type AnyFunction, isFunction, type Loose } from '@vuelo/shared'
import type { Data, Definition, VNodeChild } from '../model'
import type {
  ComponentObjectPropsOptions,
  DefaultedKeys,
  ExtractPropTypes,
  ExtractPublicPropTypes,
} from '../types/props'
import type {
  BehaviourOptions,
  ComponentInjectOptions,
  ComponentOptionsMixin,
  ComputedDeclarations,
  ComputedValues,
  InheritedEmit,
  InheritedMembers,
  InheritedProps,
  Injected,
  MethodOptions,
} from '../types/options'
import type {
  BuiltInName,
  ComponentCustomOptions,
  ComponentPublicInstance,
  DefineComponent,
  EmitFn,
  EmitsOptions,
  EmitsToProps,
  Empty,
  RenderFunction,
  SetupContext,
  SlotsOf,
  SlotsType,
  TypedEmitFn,
} from '../types/component'

type Common = Pick<Definition, 'name' | 'inheritAttrs' | 'template' | 'components' | 'directives' | 'compilerOptions'> &
  ComponentCustomOptions

type ByName<Names extends string> = { [Name in Names]?: Loose }

/** Props come from a type (which is how `vue-tsc` passes them), from names, or from options. */
type OwnProps<Typed, Names extends string, Options> = unknown extends Typed
  ? [Names] extends [never]
    ? ExtractPropTypes<Options>
    : ByName<Names>
  : Typed & Required<Pick<Typed, DefaultedKeys<Options> & keyof Typed>>

type PassedProps<Typed, Names extends string, Options> = unknown extends Typed
  ? [Names] extends [never]
    ? ExtractPublicPropTypes<Options>
    : ByName<Names>
  : Typed

/** The events of up to eight call signatures, as tuples of arguments. */
type SignaturesToEvents<T> = T extends {
  (...args: infer A): unknown
  (...args: infer B): unknown
  (...args: infer C): unknown
  (...args: infer D): unknown
  (...args: infer E): unknown
  (...args: infer F): unknown
  (...args: infer G): unknown
  (...args: infer H): unknown
}
  ? {
      [
        Args in A | B | C | D | E | F | G | H as Args extends [infer Name extends string, ...Loose[]] ? Name : never
      ]: Args extends [unknown, ...infer Rest] ? Rest : never
    }
  : T

type InstanceOf<
  Props,
  Passed,
  Bindings,
  Emits,
  TypedEmits,
  DeclaredSlots,
  Refs,
  Root,
  Mixins = never,
> = ComponentPublicInstance<
  Props,
  Bindings,
  (unknown extends TypedEmits ? EmitFn<Emits> : TypedEmitFn<TypedEmits>) & InheritedEmit<Mixins>,
  SlotsOf<DeclaredSlots>,
  Readonly<Passed & InheritedProps<Mixins> & EmitsToProps<Emits> & EmitsToProps<SignaturesToEvents<TypedEmits>>>,
  Refs,
  Root
> &
  InheritedMembers<Mixins>

/** What a parent sees of a component that has the `expose` option. */
type Exposing<Self, Names> = [Names] extends [never] ? Self : Pick<Self, (Names | BuiltInName) & keyof Self>

/** A component, or if there is a `Host` the constructor of an element that has the component's props. */
type Defined<Host, Props, Bindings, Self> = [Host] extends [never]
  ? DefineComponent<Props, Bindings, Self>
  : new (initialProps?: Partial<Props> & Data) => Host & { -readonly [Name in keyof Props]: Props[Name] }

/** The signatures of `defineComponent`, which `defineCustomElement` shares with `Extra` options and a `Host`. */
export interface ComponentDefiner<Extra = unknown, Host = never> {
  <
    Props extends object,
    Emits extends EmitsOptions = Empty,
    Events extends string = string,
    DeclaredSlots extends SlotsType = Empty,
  >(
    setup: (props: Props, context: SetupContext<Emits, DeclaredSlots>) => RenderFunction | Promise<RenderFunction>,
    options?: Common &
      Extra & {
        props?: (keyof NoInfer<Props>)[] | ComponentObjectPropsOptions<Props>
        emits?: Emits | Events[]
        slots?: DeclaredSlots
      },
  ): Defined<Host, Props, Empty, InstanceOf<Props, Props, Empty, Emits, unknown, DeclaredSlots, Empty, Loose>>
  <
    TypedProps,
    TypedEmits,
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
    Mixin extends ComponentOptionsMixin = never,
    Base extends ComponentOptionsMixin = never,
    Injections extends ComponentInjectOptions = Empty,
    InjectedNames extends string = never,
    ExposedNames extends string = never,
    Early = InstanceOf<
      Props,
      PassedProps<TypedProps, PropNames, PropOptions>,
      Bindings,
      Emits,
      TypedEmits,
      DeclaredSlots,
      Refs,
      Root,
      Mixin | Base
    > &
      Injected<Injections>,
    Self = Early & { $data: UnwrapNestedRefs<State> } & UnwrapNestedRefs<State> & ComputedValues<Computeds> & Methods,
  >(
    options: Common &
      Extra &
      BehaviourOptions & {
        props?: (PropOptions & { length?: never }) | PropOptions | PropNames[]
        emits?: Emits | Events[]
        slots?: DeclaredSlots
        setup?: (
          props: Readonly<NoInfer<Props & InheritedMembers<Mixin | Base>>>,
          context: SetupContext<Emits, DeclaredSlots>,
        ) => Bindings | RenderFunction | Promise<Bindings | RenderFunction> | void
        // Methods come before data, but their types may depend on it.
        data?: (this: NoInfer<Early> & Record<string, Loose>, self: NoInfer<Early> & Record<string, Loose>) => State
        computed?: Computeds
        methods?: Methods
        inject?: Injections | InjectedNames[]
        expose?: ExposedNames[]
        mixins?: Mixin[]
        extends?: Base
        render?: (...args: Loose[]) => VNodeChild
        __name?: string
        __typeProps?: TypedProps
        __typeEmits?: TypedEmits
        __typeRefs?: Refs
        __typeEl?: Root
        __defaults?: unknown
      } & ThisType<NoInfer<Self>>,
    ...extra: [Host] extends [never] ? [] : [extra?: Extra]
  ): NoInfer<Defined<Host, Props, Bindings, Exposing<Self, ExposedNames>>>
}

/** Returns the component as it is, with the types of its props, events, slots, bindings and `this` inferred. */
export const defineComponent = ((source: AnyFunction | object, options?: object): unknown =>
  isFunction(source) ? { name: source.name, ...options, setup: source } : source) as ComponentDefiner
