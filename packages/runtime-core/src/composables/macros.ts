/** The macros of `<script setup>`. The compiler replaces every call, so these exist for their types. */
import type { IfAny, Loose } from '@vuelo/shared'
import { warn } from '../dev/warning'
import type { ExtractPropTypes, Present, PropType, ComponentObjectPropsOptions } from '../types/props'
import type { EmitFn, EmitsOptions, TypedEmitFn } from '../types/emits'
import type { ModelOptions, ModelRef } from './useModel'

/** No error, since a stray call does no harm on Vue. */
function uncompiled(name: string): null {
  if (__DEV__) warn(`${name}() is a compiler macro. It works only at the top level of <script setup>.`)
  return null
}

type BooleanKeys<T> = {
  [K in keyof T]-?: IfAny<
    T[K],
    never,
    [NonNullable<T[K]>] extends [boolean] ? ([T[K]] extends [undefined] ? never : K) : never
  >
}[keyof T]

/** An absent boolean prop is `false`. */
export type DefineProps<T, Booleans extends keyof T = BooleanKeys<T>> = Present<T> & {
  readonly [K in Booleans]-?: boolean
}

/** Declares the component's props, and gives their values. */
export function defineProps<Name extends string>(names: Name[]): Readonly<{ [K in Name]?: Loose }>
export function defineProps<Options extends ComponentObjectPropsOptions>(
  options: Options,
): Present<ExtractPropTypes<Options>>
export function defineProps<T>(): DefineProps<T>
export function defineProps(): unknown {
  return uncompiled('defineProps')
}

type DefaultFor<Props, T> =
  | ((props: Props) => T)
  | (T extends string | number | boolean | symbol | null | undefined | ((...args: Loose[]) => unknown) ? T : never)

/** Unlike `Exclude`, it can be worked out for a generic component's props. */
type Defined<T> = T & (NonNullable<unknown> | null)

/** Gives defaults to props that are declared by a type. */
export function withDefaults<
  Props,
  Booleans extends keyof Props,
  Defaults extends { [K in keyof Props]?: DefaultFor<Props, Props[K]> },
>(
  props: DefineProps<Props, Booleans>,
  defaults: Defaults,
): Present<Props> & {
  readonly [K in keyof Defaults & keyof Props]: [Defaults[K]] extends [undefined]
    ? IfAny<Defaults[K], Defined<Props[K]>, unknown>
    : Defined<Props[K]>
} & {
  readonly [K in Booleans]-?: K extends keyof Defaults ? unknown : boolean
}
export function withDefaults(): unknown {
  return uncompiled('withDefaults')
}

/** Declares the component's events, and gives its `emit`. */
export function defineEmits<Name extends string>(names: Name[]): EmitFn<Name[]>
export function defineEmits<Options extends EmitsOptions>(options: Options): EmitFn<Options>
export function defineEmits<T extends object>(): TypedEmitFn<T>
export function defineEmits(): unknown {
  return uncompiled('defineEmits')
}

/** Says what a template ref to the component may see. */
export function defineExpose<Exposed extends object>(exposed?: Exposed): void
export function defineExpose(): void {
  uncompiled('defineExpose')
}

/** Sets options such as `name` and `inheritAttrs`. */
export function defineOptions(
  options?: { name?: string; inheritAttrs?: boolean; [custom: string]: unknown } & {
    [HasItsOwnMacro in 'props' | 'emits' | 'slots' | 'expose']?: never
  },
): void
export function defineOptions(): void {
  uncompiled('defineOptions')
}

/** Declares the types of the component's slots, and gives the slots. */
export function defineSlots<T extends Record<string, Loose> = Record<string, Loose>>(): Readonly<T> & T
export function defineSlots(): unknown {
  return uncompiled('defineSlots')
}

type ModelDeclaration<T, Get, Set> = ModelOptions<T, Get, Set> & {
  type?: PropType<T> | true | null
  required?: boolean
  default?: T | (() => T) | null
  validator?(value: unknown): boolean
}
type AlwaysSet = { required: true } | { default: unknown }

/** Declares a prop and its `update:` event, and gives them as one ref. */
export function defineModel<T, M extends PropertyKey = string, Get = T, Set = T>(
  options: ModelDeclaration<T, Get, Set> & AlwaysSet,
): ModelRef<T, M, Get, Set>
export function defineModel<T, M extends PropertyKey = string, Get = T, Set = T>(
  options?: ModelDeclaration<T, Get, Set>,
): ModelRef<T | undefined, M, Get | undefined, Set | undefined>
export function defineModel<T, M extends PropertyKey = string, Get = T, Set = T>(
  name: string,
  options: ModelDeclaration<T, Get, Set> & AlwaysSet,
): ModelRef<T, M, Get, Set>
export function defineModel<T, M extends PropertyKey = string, Get = T, Set = T>(
  name: string,
  options?: ModelDeclaration<T, Get, Set>,
): ModelRef<T | undefined, M, Get | undefined, Set | undefined>
export function defineModel(): unknown {
  return void uncompiled('defineModel')
}
