/** The `vuelo/jsx-runtime` entry, in which `vue-tsc` also finds the types of native elements. */
import { createVNode, type Data, Fragment, type VNode, type VNodeProps, type VNodeTypes } from '@vuelo/runtime-core'
import type { NativeElements } from '@vuelo/runtime-dom'
import type { Loose } from '@vuelo/shared'

function jsx(type: VNodeTypes, { children, ...props }: Data, key?: PropertyKey): VNode {
  return createVNode(type, key === undefined ? props : { ...props, key }, children)
}

export { Fragment, jsx, jsx as jsxDEV, jsx as jsxs }

// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for a namespace of this name.
export declare namespace JSX {
  type Element = VNode
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Vuetify augments it.
  interface IntrinsicAttributes extends VNodeProps {}
  interface ElementClass {
    $props: object
  }
  interface ElementAttributesProperty {
    $props: object
  }
  interface IntrinsicElements extends NativeElements {
    // It also keeps a variable that may hold any tag from needing the attributes of them all.
    slot: Loose
    [tag: string]: Loose
  }
}
