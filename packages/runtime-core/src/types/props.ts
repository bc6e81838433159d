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
type Accepted<Type> = [Type] extends [readonly (infer Each)[]] ? Constructed<Each> : Constructed<Type>

type DefaultOf<Option> = Option extends { default: infer Default }
  ? Default extends () => infer Made
    ? Made
    : Default
  : Loose

type TypeOfProp<Option> = [Option] extends [null | { type: null | true }]
  ? Loose
  : [Option] extends [{ type: infer Type }]
    ? Accepted<Type>
    : [Accepted<Option>] extends [never]
      ? IfAny<Option, Loose, DefaultOf<Option>>
      : Accepted<Option>

type KeysMatching<Options, Pattern> = { [K in keyof Options]: Options[K] extends Pattern ? K : never }[keyof Options]

type BooleanOption = BooleanConstructor | { type: BooleanConstructor }

/** The props that have a value even if the parent passes none. */
export type DefaultedKeys<Options> = Exclude<
  KeysMatching<Options, { default: unknown } | BooleanOption>,
  KeysMatching<Options, { default: undefined } | { required: true }>
>

type RequiredKeys<Options> = KeysMatching<Options, { required: true }>

type WithRequired<Options, Required extends keyof Options> = {
  [K in keyof Pick<Options, Required>]: TypeOfProp<Options[K]>
} & {
  [K in keyof Omit<Options, Required>]?: TypeOfProp<Options[K]>
}

/** The props as the component sees them. */
export type ExtractPropTypes<Options> = WithRequired<Options, RequiredKeys<Options> | DefaultedKeys<Options>>

/** The props as a parent passes them. */
export type ExtractPublicPropTypes<Options> = WithRequired<Options, RequiredKeys<Options>>
