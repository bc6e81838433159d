/** Fills and empties template refs. A ref is emptied at once and filled after the render, so moving one is safe. */
import { isRef, runDetached, toRaw } from '@vuelo/reactivity'
import { hasOwn, isArray, isFunction, isString } from '@vuelo/shared'
import { callWithErrorHandling, ErrorCodes } from '../errorHandling'
import type { Definition, Place, TemplateRef, VNode } from '../model'
import { Order, queueCallbackWhenShown } from '../scheduler'
import { listRefs } from '../vnode/refs'

/** The values that are still to be put into their refs. Unmounting takes a value off the list. */
const awaited = /* @__PURE__ */ new WeakSet<TemplateRef>()

/** Follows a mount (without `old`), a patch, or an unmount (without `next`). */
export function updateRefs(place: Place, old: VNode | null, next: VNode | null): void {
  const vnode = (next ?? old)!
  // An async component hands its refs to the component that it loads.
  if ((vnode.type as Definition).__async) return
  const value: unknown = vnode.component?.proxy ? vnode.component.publicFace : vnode.el
  runDetached(() => {
    const refs = listRefs(next?.ref)
    for (const ref of listRefs(old?.ref)) {
      const isKept = refs.some(({ target }) => target === ref.target)
      awaited.delete(ref)
      // An inline function is a new one on every render, and is not told that the old one has gone.
      if (!isKept && !(next?.ref && isFunction(ref.target))) assign(ref, value, false)
    }
    for (const ref of refs) {
      if (isFunction(ref.target)) assign(ref, value, true)
      else queueFill(place, ref, value)
    }
  })
}

function queueFill(place: Place, ref: TemplateRef, value: unknown): void {
  awaited.add(ref)
  queueCallbackWhenShown(place, () => awaited.has(ref) && assign(ref, value, true), Order.First)
}

function assign(ref: TemplateRef, value: unknown, isPresent: boolean): void {
  const { target, owner } = ref
  if (isFunction(target))
    callWithErrorHandling(target, owner, ErrorCodes.FUNCTION_REF, [isPresent ? value : null, owner?.refs])
  else if (ref.isInList) assignInList(ref, value, isPresent)
  else write(ref, isPresent ? value : null)
}

/** Each list's members, since searching the array for every item would take quadratic time. */
const members = /* @__PURE__ */ new WeakMap<unknown[], Set<unknown>>()

function assignInList(ref: TemplateRef, value: unknown, isPresent: boolean): void {
  const list = read(ref)
  if (!isArray(list)) return isPresent ? write(ref, [value]) : undefined
  const raw = toRaw(list)
  let known = members.get(raw)
  if (known?.size !== raw.length) members.set(raw, (known = new Set(raw)))
  if (isPresent === known.has(value)) return
  if (isPresent) list.push(value)
  else list.splice(raw.indexOf(value), 1)
  known[isPresent ? 'add' : 'delete'](value)
}

/** A binding of the same name is filled too, unless it is what `useTemplateRef` returned. */
function hasWritableBinding({ target, owner }: TemplateRef): boolean {
  const bindings = toRaw(owner!.setupState)
  return hasOwn(bindings, target as string) && !isManaged(bindings[target as string], owner!)
}

function isManaged(binding: unknown, { templateRefs }: NonNullable<TemplateRef['owner']>): boolean {
  return [...(templateRefs?.values() ?? [])].includes(toRaw(binding) as never)
}

function read(ref: TemplateRef): unknown {
  const { target, owner } = ref
  if (isRef(target)) return target.value
  return owner && (hasWritableBinding(ref) ? owner.setupState : owner.refs)[target as string]
}

function write(ref: TemplateRef, value: unknown): void {
  const { target, owner } = ref
  if (isRef(target) && !(owner && isManaged(target, owner))) target.value = value
  const name = isString(target) ? target : ref.name
  if (!owner || name === undefined) return
  owner.refs[name] = value
  if (isString(target) && hasWritableBinding(ref)) owner.setupState[name] = value
  const managed = owner.templateRefs?.get(name)
  if (managed) managed.value = value
}
