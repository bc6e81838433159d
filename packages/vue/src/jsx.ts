/** The `vuelo/jsx` entry, for tools that look for the types of JSX in the global scope. */
import type { JSX } from './jsx-runtime'

// Inside the global namespace, `JSX` would mean that namespace.
type Made = JSX.Element
type Class = JSX.ElementClass
type PropsProperty = JSX.ElementAttributesProperty
type Tags = JSX.IntrinsicElements
type Common = JSX.IntrinsicAttributes

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- TypeScript looks for these names, and others augment them. */
declare global {
  namespace JSX {
    interface Element extends Made {}
    interface ElementClass extends Class {}
    interface ElementAttributesProperty extends PropsProperty {}
    interface IntrinsicElements extends Tags {}
    interface IntrinsicAttributes extends Common {}
  }
}
