/** Fills and empties template refs. A ref is emptied at once and filled after the render, so moving one is safe. */
import { batch, isReactive, isRef, swapSubscriber, toRaw, triggerRef } from '@vuelo/reactivity'
import { hasOwn, isArray, isFunction, isString } from '@vuelo/shared'
import { warnOnce } from '../dev/warning'
import type { Definition, Instance, Place, TemplateRef, VNode } from '../model'
import { createTask, Order, queueEffect } from '../scheduler'
import { listRefs } from '../vnode/refs'
import { emptyFunctionRef, fillFunctionRef } from './functionRef'
import { queueOrdering, refValueOf } from '../vnode/refOrder'

/** Follows a mount (without `old`), a patch, or an unmount (without `next`). */
export function updateRefs(place: Place, old: VNode | null, next: VNode | null): void {
  const vnode = (next ?? old)!
  // An async component hands its refs to the component that it loads.
  if ((vnode.type as Definition).__async) return
  const refs = listRefs(next?.ref)
  const render = swapSubscriber(undefined)
  try {
    for (const ref of listRefs(old?.ref)) {
      ref.isAwaited = false
      // An inline function is a new one on every render, and is not told that the old one has gone.
      if (isFunction(ref.target)) emptyFunctionRef(ref, !next?.ref)
      else if (!refs.some(({ target }) => target === ref.target)) {
        assign(ref, refValueOf(vnode), false)
        // A row that takes another name leaves no empty list, which would pass for a ref that is there.
        if (next && ref.isInList && (read(ref) as unknown[] | null)?.length === 0) write(ref, null)
      }
    }
    for (const ref of refs) {
      if (ref.owner?.fineGrainedLists) checkCollector(place, ref)
      if (isFunction(ref.target)) fillFunctionRef(ref, refValueOf(vnode))
      else queueFill(place, ref, vnode)
    }
  } finally {
    swapSubscriber(render)
  }
}

/** A `beforeUpdate` hook may empty a collection of refs, which every row then has to fill again. */
function checkCollector({ parent }: Place, { owner, target, isInList }: TemplateRef): void {
  if (owner!.hooks.beforeUpdate && (isInList || isFunction(target)))
    owner!.rendersWhole = (parent ?? owner!).rendersWhole = true
}

/** The value is taken late, since an async `setup` may yet expose something. */
function queueFill(place: Place, ref: TemplateRef, vnode: VNode): void {
  if (__DEV__ && !ref.owner && isString(ref.target))
    warnOnce(
      place.parent,
      `The vnode with ref="${ref.target}" was made outside a render function, so no component gets it.`,
    )
  ref.isAwaited = true
  const fill = createTask(() => ref.isAwaited && assign(ref, refValueOf(vnode), true), Order.First)
  queueEffect(fill, place.branch, place.parent)
}

function assign(ref: TemplateRef, value: unknown, isPresent: boolean): void {
  if (ref.isInList) assignInList(ref, value, isPresent)
  else write(ref, isPresent ? value : null)
}

/** Each list's members, since searching the array for every item would take quadratic time. */
const members = /* @__PURE__ */ new WeakMap<unknown[], Set<unknown>>()

function assignInList(ref: TemplateRef, value: unknown, isPresent: boolean): void {
  if (!isArray(read(ref))) {
    if (!isPresent) return
    write(ref, [value])
    return noteList(ref)
  }
  const list = read(ref) as unknown[]
  const raw = toRaw(list)
  let known = members.get(raw)
  if (known?.size !== raw.length) members.set(raw, (known = new Set(raw)))
  if (isPresent === known.has(value)) return
  known[isPresent ? 'add' : 'delete'](value)
  batch(() => {
    if (isPresent) list.push(value)
    else list.splice(raw.indexOf(value), 1)
    announce(ref)
  })
  noteList(ref)
}

function noteList(ref: TemplateRef): void {
  const { owner } = ref
  const list = read(ref)
  if (!owner || !isArray(list)) return
  ;(owner.refLists ??= { all: new Map() }).all.set(list, () => announce(ref))
  queueOrdering(owner)
}

/** A list changes in place, which a shallow ref that holds it does not notice. */
function announce(ref: TemplateRef): void {
  const { target, owner } = ref
  const holder = isRef(target) ? target : owner && toRaw(owner.setupState)[target as string]
  for (const each of [managedBy(ref), holder]) if (isRef(each) && !isReactive(each.value)) triggerRef(each)
}

const nameOf = ({ target, name }: TemplateRef): string | undefined => (isString(target) ? target : name)

/** The ref that `useTemplateRef` has made for this name. It takes the place of any binding that is called the same. */
const managedBy = (ref: TemplateRef): ReturnType<NonNullable<Instance['templateRefs']>['get']> =>
  ref.owner?.templateRefs?.get(nameOf(ref)!)

function hasWritableBinding(ref: TemplateRef): boolean {
  const bindings = toRaw(ref.owner!.setupState)
  const name = ref.target as string
  if (!hasOwn(bindings, name) || managedBy(ref)) return false
  // The binding may be what `useTemplateRef` made for another name.
  const { templateRefs } = ref.owner!
  return !templateRefs || ![...templateRefs.values()].includes(toRaw(bindings[name]) as never)
}

function read(ref: TemplateRef): unknown {
  const { target, owner } = ref
  const holder = managedBy(ref) ?? target
  if (isRef(holder)) return holder.value
  return owner && (hasWritableBinding(ref) ? owner.setupState : owner.refs)[target as string]
}

function write(ref: TemplateRef, value: unknown): void {
  const { target, owner } = ref
  const name = nameOf(ref)
  const holder = managedBy(ref) ?? target
  // What `useTemplateRef` returns is readonly in development, and may be given as the ref itself.
  if (isRef(holder)) toRaw(holder).value = value
  if (!owner || name === undefined) return
  owner.refs[name] = value
  if (!isString(target) || !hasWritableBinding(ref)) return
  if (__DEV__ && !isRef(toRaw(owner.setupState)[name]))
    warnOnce(owner, `The binding "${name}" is no ref, so a production build will not fill it as a template ref.`)
  owner.setupState[name] = value
}
