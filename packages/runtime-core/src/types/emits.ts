/** From a component's declared events to the types of its `emit` and its listeners. */
import type { AnyFunction, Loose } from '@vuelo/shared'
import type { Empty, Intersection } from './general'

export type ObjectEmitsOptions = Record<string, AnyFunction | null | Loose[]>
export type EmitsOptions = ObjectEmitsOptions | string[]

/** Events that are declared by a type: as tuples of arguments, or as call signatures. */
export type ComponentTypeEmits = AnyFunction | Record<string, Loose>

type ArgumentsOf<Declared> = Declared extends (...args: infer Args) => unknown
  ? Args
  : Declared extends unknown[]
    ? Declared
    : Loose[]

export type EmitFn<
  Options = ObjectEmitsOptions,
  Event extends keyof Options = keyof Options,
> = Options extends (infer Name)[]
  ? (event: Name, ...args: Loose[]) => void
  : Empty extends Options
    ? (event: string, ...args: Loose[]) => void
    : Intersection<{ [Name in Event]: (event: Name, ...args: ArgumentsOf<Options[Name]>) => void }[Event]>

export type TypedEmitFn<T> = T extends AnyFunction ? T : EmitFn<T>

type Camelize<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camelize<Tail>>}`
  : Name

export type EmitsToProps<Options> = Options extends (infer Name extends string)[]
  ? { [Each in Name as `on${Capitalize<Camelize<Each>>}`]?: AnyFunction }
  : {
      [Name in keyof Options & string as `on${Capitalize<Camelize<Name>>}`]?: (
        ...args: ArgumentsOf<Options[Name]>
      ) => Loose
    }

/** Turns tuples of arguments into functions that take them. */
export type ShortEmitsToObject<Events> =
  Events extends Record<string, Loose[]> ? { [Name in keyof Events]: (...args: Events[Name]) => Loose } : Events

/**
 * The arguments of every call signature. Inference sees only the last one, but an intersection drops a signature that
 * it has had already, so putting those that have been seen in front brings up the one before.
 */
type Calls<Fn, Seen = unknown> = Fn extends (...args: infer Args) => infer Result
  ? Seen extends Fn
    ? never
    : Args | Calls<Seen & Fn, Seen & ((...args: Args) => Result)>
  : never

/** Events that are declared by a type, as the `emits` option would declare them. */
export type TypedEmitsAsOptions<T> = T extends AnyFunction
  ? {
      [Args in Calls<(() => never) & T> as Args extends [infer Name extends string, ...Loose[]] ? Name : never]: (
        ...args: Args extends [unknown, ...infer Rest] ? Rest : never
      ) => Loose
    }
  : { [Name in keyof T]: (...args: ArgumentsOf<T[Name]>) => Loose }
