/** What attributes take, and a short way to declare many that take the same. */
import type { Loose } from '@vuelo/shared'

/** In markup a number or a boolean may be spelled as text. */
export type Numeric = number | string
export type Flag = boolean | 'true' | 'false'

/** Any text, with these as an editor's suggestions. */
export type Suggested<Values> = Values | (string & {})

export type Words<Text extends string, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Exclude<Found | Text extends infer Each ? (Each extends `${infer Word}\n` ? Word : Each) : never, ''> & string

/** `Attributes<'width height', Numeric>` declares two optional attributes. */
export type Attributes<Names extends string, Value = string> = { [Name in Words<Names>]?: Value | undefined }

export type ClassValue = string | false | null | undefined | Record<string, Loose> | ClassValue[]

type CSSValue = string | number | null | undefined

type KnownProperties = {
  [Name in keyof CSSStyleDeclaration as CSSStyleDeclaration[Name] extends string ? Name : never]?: CSSValue
}

export interface CSSProperties extends KnownProperties {
  [kebabCase: `${string}-${string}`]: CSSValue
  [prefixed: `${'Webkit' | 'Moz' | 'ms' | 'O'}${Capitalize<string>}`]: CSSValue
}

export type StyleValue = false | null | undefined | string | CSSProperties | StyleValue[]
