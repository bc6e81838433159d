/** The interfaces that libraries add to, and what all the types of components build on. */
import type { Loose } from '@vuelo/shared'
import type { Data, VNodeProps } from '../model'

/* eslint-disable @typescript-eslint/no-empty-object-type -- These are here to be augmented. */
/** Augment it with the `app.config.globalProperties` that templates may use. */
export interface ComponentCustomProperties {}
/** Augment it with props that every component accepts. */
export interface ComponentCustomProps {}
/** Augment it with options of your own. */
export interface ComponentCustomOptions {}
/** Augment it with the directives that are registered on the app. */
export interface GlobalDirectives {}
/** Augment it with the attributes that fall through, for `useAttrs` and `$attrs`. */
export interface AllowedAttrs {}
/* eslint-enable @typescript-eslint/no-empty-object-type */

export type Empty = Record<never, never>

export interface AllowedComponentProps {
  class?: unknown
  style?: unknown
}

export type PublicProps = VNodeProps & AllowedComponentProps & ComponentCustomProps

export type Attrs = Data & { class?: Loose; style?: Loose } & AllowedAttrs

export type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never
