/** The attributes of every HTML element. */
import type { VNodeProps } from '@vuelo/runtime-core'
import type { AnyFunction, Loose } from '@vuelo/shared'
import type { CommonAttributes, Listeners } from './common'
import type { Attributes, Flag, Numeric, StyleValue, Words } from './values'

interface GlobalAttributes
  extends
    CommonAttributes,
    Attributes<`about accesskey autocapitalize autocorrect autosave contextmenu datatype dir exportparts innerText is itemid
       itemprop itemref itemtype nonce part placeholder prefix property radiogroup resource security title typeof vocab`>,
    Attributes<'results', Numeric>,
    Attributes<'autofocus draggable inert itemscope spellcheck', Flag>,
    Attributes<'enterkeyhint enterKeyHint', Words<'done enter go next previous search send'>> {
  contenteditable?: Flag | 'inherit' | 'plaintext-only' | undefined
  hidden?: Flag | '' | 'hidden' | 'until-found' | undefined
  inputmode?: Words<'decimal email none numeric search tel text url'> | undefined
  translate?: 'no' | 'yes' | undefined
  unselectable?: 'off' | 'on' | undefined
  inlist?: Loose
  [custom: `data-${string}`]: Loose
}

type Reflected<Element> = {
  [
    Name in keyof Element & string as Element[Name] extends AnyFunction
      ? never
      : Name extends 'style' | 'value' | 'hidden' | 'translate' | `on${string}`
        ? never
        : Name | Lowercase<Name>
  ]?: (Element[Name] extends boolean ? Flag | '' : Element[Name] extends Numeric ? Numeric : Loose) | null
}

/** A DOM property can be bound too. These are the names that `Declared` lacks. */
export type OtherProperties<Element, Declared> = {
  [Name in Exclude<keyof Reflected<Element> | keyof VNodeProps, keyof Declared>]?: Loose
}

type AttributesOf<Element> = [Element] extends [never]
  ? GlobalAttributes & OtherProperties<HTMLElement, GlobalAttributes>
  : Reflected<Element> & Listeners & VNodeProps & { class?: unknown; style?: StyleValue; [other: string]: unknown }

type Base<Members> = Members

/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-empty-object-type -- Explained below. */
/**
 * The attributes that every HTML element has. Given a kind of element, it is instead what that element's DOM
 * properties take, and allows any other name.
 * @ts-ignore TypeScript cannot check an interface whose base is a parameter, but does take its members. */
export interface HTMLAttributes<
  Element = never,
  Members extends object = AttributesOf<Element>,
> extends Base<Members> {}
