/** The convenient way to make vnodes by hand. */
import { isArray, isObject, type Loose } from '@vuelo/shared'
import { madeByHand } from '../dev/checkKeys'
import type { Component, FunctionalComponent } from '../types/component'
import type { Data, Definition, VNode, VNodeChild, VNodeProps } from '../model'
import { setBlockTracking } from './block'
import { createVNode, isVNode, type VNodeTypes } from './vnode'

type RawProps = VNodeProps & { __v_isVNode?: never; [Symbol.iterator]?: never } & Record<string, Loose>
type RawChildren = VNodeChild | ((...args: Loose[]) => unknown)
type RawSlots = Record<string, unknown>
type NativeListeners = {
  [Event in keyof HTMLElementEventMap as `on${Capitalize<Event>}`]?: (event: HTMLElementEventMap[Event]) => unknown
}
/** Props may be left out only if none is required. */
type PropsArgument<P> = (RawProps & P) | (Record<never, never> extends P ? null | undefined : never)
type Constructor<P> = new (...args: Loose[]) => { $props: P }
/** A component whose props are not known, as opposed to one whose props did not match. */
type Untyped = (Definition & { call?: never }) | VNode | symbol
/** Which props a union takes is known only at run time. */
type OneOfSeveral<T, All = T> = T extends unknown ? ([All] extends [T] ? never : unknown) : never

/**
 * Makes a vnode. The props may be left out, and several children may follow them.
 *
 * @example
 * h('ul', { class: 'menu' }, items.map(item => h('li', { key: item.id }, item.label)))
 * h(Dialog, { title }, { default: () => 'Body', footer: () => h('button', 'Close') })
 */
export function h(
  type: string | Untyped | Constructor<Loose> | FunctionalComponent<Loose, Loose, Loose>,
  children?: RawChildren,
): VNode
export function h(
  type: string,
  props?: (RawProps & NativeListeners) | null,
  ...children: (RawChildren | RawSlots)[]
): VNode
export function h<P>(
  type: Constructor<P>,
  props?: NoInfer<PropsArgument<P>>,
  ...children: (RawChildren | RawSlots)[]
): VNode
export function h<P>(
  type: FunctionalComponent<P, Loose, Loose>,
  props?: NoInfer<PropsArgument<P>>,
  ...children: (RawChildren | RawSlots)[]
): VNode
export function h(type: string | Untyped, props?: RawProps | null, ...children: (RawChildren | RawSlots)[]): VNode
export function h<T extends Component | string>(
  type: T & OneOfSeveral<T>,
  props?: RawProps | null,
  ...children: (RawChildren | RawSlots)[]
): VNode
export function h(type: VNodeTypes, second?: unknown, ...rest: unknown[]): VNode {
  // Called inside a template, it must not add to the template's block, whose length has to stay the same.
  setBlockTracking(-1)
  try {
    const isProps = rest.length > 0 || (isObject(second) && !isArray(second) && !isVNode(second))
    const given = isProps ? (rest.length > 1 ? rest : rest[0]) : second
    // In a list already, since Vue Test Utils would take a lone vnode for slots.
    const vnode = createVNode(type, isProps ? (second as Data) : null, isVNode(given) ? [given] : given)
    if (__DEV__ && vnode.key !== null) madeByHand.add(vnode)
    return vnode
  } finally {
    setBlockTracking(1)
  }
}
