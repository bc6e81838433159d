/** Infers the types of props from their run-time declarations. */
import type { AnyFunction, IfAny, Loose } from '@vuelo/shared'

type PropConstructor<T> =
  | (new (...args: Loose[]) => NonNullable<T>)
  | (() => T)
  | ([T] extends [AnyFunction | undefined] ? { new (): T; (): T; readonly prototype: Loose } : never)

/** Gives a constructor a precise type: `Array as PropType<string[]>`. */
export type PropType<T> = PropConstructor<T> | (PropConstructor<T> | null)[]

export interface PropOptions<T = Loose, Default = T> {
  type?: PropType<T> | true | null
  required?: boolean
  default?: Default | ((props: Record<string, unknown>) => Default | null | undefined) | object | null
  validator?(value: unknown, props: Record<string, unknown>): boolean
}

export type Prop<T, Default = T> = PropOptions<T, Default> | PropType<T>

export type ComponentObjectPropsOptions<Props = Record<string, unknown>> = { [K in keyof Props]: Prop<Props[K]> | null }

export type ComponentPropsOptions<Props = Record<string, unknown>> = ComponentObjectPropsOptions<Props> | string[]

type Constructed<C> = C extends null
  ? null
  : C extends ObjectConstructor
    ? Record<string, Loose>
    : C extends BooleanConstructor
      ? boolean
      : C extends DateConstructor
        ? Date
        : [C, FunctionConstructor] extends [FunctionConstructor, C]
          ? AnyFunction
          : C extends readonly unknown[]
            ? never
            : C extends () => infer T
              ? T
              : C extends abstract new (...args: Loose[]) => infer T
                ? T
                : never

/** A `PropType` may also be a list, with `null` in it, but only a list that is written out allows `null`. */
type Accepted<Type> = [Type] extends [readonly (infer Each)[]] ? Constructed<Each> : Constructed<Callable<Type>>

/** Of the forms in a `PropType`, the function has the type just as it was written. */
type Callable<Type, Found = Extract<Type, () => unknown>> = [Found] extends [never]
  ? Type
  : [Extract<Type, readonly unknown[]>] extends [never]
    ? Type
    : Found

type DefaultOf<Option> = Option extends { default: infer Default }
  ? Default extends (...args: Loose[]) => infer Made
    ? Made
    : Default
  : Loose

/** In vue-types, which Ant Design uses, `type` is optional and may be anything else that the option allows. */
type TypeOfProp<Option> = [Option] extends [null | { type: null | true }]
  ? Loose
  : [Option] extends [{ type: infer Type }]
    ? Accepted<Type>
    : IfAny<
        Option,
        Loose,
        'type' extends keyof Option
          ? AcceptedOr<Exclude<Option['type'], null | true | undefined>, Option>
          : AcceptedOr<Option, Option>
      >

type AcceptedOr<Type, Option> = [Accepted<Type>] extends [never] ? DefaultOf<Option> : Accepted<Type>

type Defined<T> = Exclude<T, undefined>

/** Inside a component every declared prop is there, if only as `undefined`. So `toRefs` gives a ref for each. */
export type Present<Props> = Readonly<Props> & { readonly [Name in keyof Props & string]: unknown }

type KeysMatching<Options, Pattern> = { [K in keyof Options]: Options[K] extends Pattern ? K : never }[keyof Options]

type BooleanOption = BooleanConstructor | { type: BooleanConstructor }

/** The props that have a value even if the parent passes none. */
export type DefaultedKeys<Options> = Exclude<
  KeysMatching<Options, { default: unknown } | BooleanOption>,
  KeysMatching<Options, { default: undefined } | { type: BooleanConstructor; required: true; default?: never }>
>

type RequiredKeys<Options> = KeysMatching<Options, { required: true }>

type WithRequired<Options, Required extends keyof Options> = {
  [K in keyof Pick<Options, Required>]: K extends DefaultedKeys<Options>
    ? Defined<TypeOfProp<Options[K]>>
    : TypeOfProp<Options[K]>
} & {
  [K in keyof Omit<Options, Required>]?: TypeOfProp<Options[K]>
}

/** The props as the component sees them. */
export type ExtractPropTypes<Options> = WithRequired<Options, RequiredKeys<Options> | DefaultedKeys<Options>>

/** The props that a parent may leave out although the component always has them. */
export type ExtractDefaultPropTypes<Options> = {
  [K in keyof Pick<Options, DefaultedKeys<Options>>]: Defined<TypeOfProp<Options[K]>>
}

/** Whether `T` declares props at run time, or is their type. A function that is no constructor is a prop's type. */
export type IfPropOptions<T, Yes, No> = IfAny<
  T,
  No,
  T extends ComponentObjectPropsOptions
    ? [Exclude<Extract<T[keyof T], AnyFunction>, { prototype: unknown; new (...args: Loose[]): unknown }>] extends [
        never,
      ]
      ? Yes
      : IfAny<T[keyof T], Yes, [Extract<T[keyof T], readonly unknown[]>] extends [never] ? No : Yes>
    : No
>

/** The props as a parent passes them. */
export type ExtractPublicPropTypes<Options> = WithRequired<Options, RequiredKeys<Options>>
