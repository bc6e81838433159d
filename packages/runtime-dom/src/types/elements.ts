/** What `vue-tsc` and JSX allow on each native element. */
import type { VNodeProps } from '@vuelo/runtime-core'
import type { AttributesByTag } from './html'
import type { HTMLAttributes, OtherProperties } from './htmlGlobal'
import type { SVGAttributes } from './svg'

type PlainTag = Exclude<keyof HTMLElementTagNameMap, keyof AttributesByTag> | 'noindex'
type SVGTag = Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>

export interface IntrinsicElementAttributes
  extends AttributesByTag, Record<PlainTag, HTMLAttributes>, Record<SVGTag, SVGAttributes> {}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It is here to be augmented.
export interface ReservedProps extends Pick<VNodeProps, 'key' | 'ref' | 'ref_for' | 'ref_key'> {}

/** `null` removes any attribute. */
type Bindable<Declared, Element> = { [Name in keyof Declared]: Declared[Name] | null } & OtherProperties<
  Element,
  Declared
> &
  ReservedProps

export type NativeElements = {
  [Tag in keyof IntrinsicElementAttributes]: Bindable<
    IntrinsicElementAttributes[Tag],
    Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : unknown
  >
}
