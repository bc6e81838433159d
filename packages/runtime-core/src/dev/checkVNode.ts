/** Finds mistakes in a new vnode. Development only. */
import { isProxy } from '@vuelo/reactivity'
import { Kind, ShapeFlag } from '../flags'
import type { VNode } from '../model'
import { warnOnce } from './warning'

export function checkVNode({ kind, key, type, props, children, shapeFlag, ctx }: VNode, givenType: unknown): void {
  if (key !== key) warnOnce(ctx, 'A key is NaN, which equals no other, so its vnode is remounted at every render.')
  if (kind === Kind.Component && isProxy(givenType))
    warnOnce(ctx, 'A component has been made reactive, which only costs time. Use markRaw() or shallowRef().')
  if (kind !== Kind.Element) return
  const hasChildren = shapeFlag & (ShapeFlag.TextChildren | ShapeFlag.ArrayChildren) && children.length > 0
  const override = hasChildren && ['innerHTML', 'textContent'].find(name => props?.[name] != null)
  if (override) warnOnce(ctx, `<${String(type)}> has both ${override} and children. The children are lost.`)
}
