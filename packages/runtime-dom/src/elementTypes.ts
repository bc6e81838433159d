/** The attributes and listeners of native elements, derived from the DOM's own types, for `vue-tsc` and JSX. */
import type { VNodeProps } from '@vuelo/runtime-core'
import type { AnyFunction, Loose } from '@vuelo/shared'

export type CSSProperties = {
  [Name in keyof CSSStyleDeclaration as CSSStyleDeclaration[Name] extends string ? Name : never]?:
    string | number | null
} & { [kebabCase: `${string}-${string}`]: string | number | null | undefined }

export type StyleValue = CSSProperties | string | false | null | undefined | StyleValue[]

type Listeners = {
  [Type in keyof HTMLElementEventMap as `on${Capitalize<Type>}`]?: (event: HTMLElementEventMap[Type]) => unknown
}

/** In markup a number or a boolean may be spelled as text. */
type AttributeValue<T> = T extends boolean
  ? boolean | 'true' | 'false' | ''
  : T extends number | string
    ? number | string
    : Loose

type Reflected<Element> = {
  [
    Name in keyof Element & string as Element[Name] extends AnyFunction
      ? never
      : Name extends 'style' | 'value' | 'hidden' | 'translate' | `on${string}`
        ? never
        : Name | Lowercase<Name>
  ]?: AttributeValue<Element[Name]> | null
}

export type HTMLAttributes<Element = HTMLElement> = Reflected<Element> &
  Listeners &
  VNodeProps & { class?: unknown; style?: StyleValue; [other: string]: unknown }

export type NativeElements = { [Tag in keyof HTMLElementTagNameMap]: HTMLAttributes<HTMLElementTagNameMap[Tag]> } & {
  [Tag in Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>]: HTMLAttributes<unknown>
}
