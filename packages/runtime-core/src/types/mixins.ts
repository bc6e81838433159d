/** What `mixins` and `extends` add to the type of an instance. */
import type { UnwrapNestedRefs } from '@vuelo/reactivity'
import type { Loose } from '@vuelo/shared'
import type { EmitFn, EmitsToProps } from './emits'
import type { Empty, Intersection } from './general'
import type { BuiltInName, ComponentPublicInstance, ComputedValues, Exposing } from './instance'
import type { ExtractPropTypes, ExtractPublicPropTypes } from './props'

/** A mixin: plain options, or what `defineComponent` has made of them. */
export type ComponentOptionsMixin = object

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

type OwnStateOf<Mixin> = Mixin extends { data(...args: Loose[]): infer State } ? State : Empty

type StateOf<Mixin> =
  Mixin extends Defined<{ $data: infer State }> ? State : InheritedState<BasesOf<Mixin>> & OwnStateOf<Mixin>

type MembersOf<Mixin> =
  Mixin extends Defined<infer Self>
    ? Omit<Self, BuiltInName>
    : InheritedMembers<BasesOf<Mixin>> &
        Readonly<ExtractPropTypes<PropsOf<Mixin>>> &
        UnwrapNestedRefs<OwnStateOf<Mixin>> &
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
type InheritedProps<Mixins> = [Mixins] extends [never] ? unknown : Intersection<PassedTo<Mixins>>

type InheritedState<Mixins> = [Mixins] extends [never] ? unknown : Intersection<StateOf<Mixins>>

type InheritedEmit<Mixins> = [Mixins] extends [never] ? unknown : Intersection<EmitOf<Mixins>>

/** `any` and `ComponentOptionsMixin` stand for no mixin. */
export type Known<Mixin> = Mixin extends unknown ? (object extends Mixin ? never : Mixin) : never

type Inherited<
  Mixins,
  Exposed,
  AreDefaultsOptional,
  Members = InheritedMembers<Mixins>,
  Props = InheritedProps<Mixins>,
> = [Mixins] extends [never]
  ? unknown
  : Exposing<Members, Exposed> & {
      $props: AreDefaultsOptional extends true ? Props : Props & Pick<Members, keyof Props & keyof Members>
      $data: InheritedState<Mixins>
      $emit: InheritedEmit<Mixins>
    }

/** An instance with its mixins. Vue's last seven parameters follow from the others, and are not needed here. */
export type CreateComponentPublicInstanceWithMixins<
  Props = Empty,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Mixin = ComponentOptionsMixin,
  Base = ComponentOptionsMixin,
  Emits = Empty,
  OtherProps = Props,
  Defaults = Empty,
  AreDefaultsOptional = false,
  Injections = Empty,
  DeclaredSlots = Empty,
  _Components = Empty,
  _Directives = Empty,
  Exposed = string,
  Refs = Empty,
  Root = Loose,
  _Provide = unknown,
  _Inherited = unknown,
  _AllProps = unknown,
  _AllBindings = unknown,
  _AllState = unknown,
  _AllComputeds = unknown,
  _AllMethods = unknown,
  _AllDefaults = unknown,
> = ComponentPublicInstance<
  Props,
  Bindings,
  State,
  Computeds,
  Methods,
  Emits,
  Omit<OtherProps, keyof Props>,
  Defaults,
  AreDefaultsOptional,
  unknown,
  Injections,
  DeclaredSlots,
  Exposed,
  Refs,
  Root
> &
  Inherited<Known<Mixin> | Known<Base>, Exposed, AreDefaultsOptional>

/** What libraries that were built with Vue before 3.5 name. */
export type CreateComponentPublicInstance<
  Props = Empty,
  Bindings = Empty,
  State = Empty,
  Computeds = Empty,
  Methods = Empty,
  Mixin = ComponentOptionsMixin,
  Base = ComponentOptionsMixin,
  Emits = Empty,
  OtherProps = Props,
  Defaults = Empty,
  AreDefaultsOptional = false,
  Injections = Empty,
  DeclaredSlots = Empty,
  _Inherited = unknown,
  _AllProps = unknown,
  _AllBindings = unknown,
  _AllState = unknown,
  _AllComputeds = unknown,
  _AllMethods = unknown,
  _AllDefaults = unknown,
> = CreateComponentPublicInstanceWithMixins<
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
  Injections,
  DeclaredSlots
>
