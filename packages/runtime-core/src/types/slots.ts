/** From a component's declared slots to the types of its slot functions. */
import type { AnyFunction, Loose } from '@vuelo/shared'
import type { Slots, VNode } from '../model'

declare const slotTypes: unique symbol

/** Declares the types of slots: `slots: Object as SlotsType<{ row: { id: number } }>`. */
export type SlotsType<T extends Record<string, Loose> = Record<string, Loose>> = { [slotTypes]?: T }

type SlotFunction<Declared> =
  NonNullable<Declared> extends AnyFunction
    ? Declared
    : (...args: undefined extends Declared ? [props?: Declared] : [props: Declared]) => VNode[]

export type SlotsOf<Declared> =
  Declared extends SlotsType<infer T>
    ? string extends keyof T
      ? Slots
      : [keyof T] extends [never]
        ? Slots
        : { readonly [Name in keyof T]: SlotFunction<T[Name]> }
    : Slots
