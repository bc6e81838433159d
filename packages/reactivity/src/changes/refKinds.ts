/** Tells the refs that hold state from those that work it out. */
import { isReadonly, isRef, toRaw } from '../marks'
import { ComputedRefImpl } from '../refs/computed'
import { ValueRef } from '../refs/ref'
import { PropertyRef } from '../refs/toRef'
import { Kind, type Slot } from '../watch/deep/node'

/** Whether nothing can be written to the ref. One from `toRef` or `toRefs` is what its property is. */
export function isReadonlyRef(ref: object): boolean {
  return isLike(ref, isReadonly)
}

/** Whether the ref is readonly, or a computed with a setter. */
export function isDerivedRef(ref: object): boolean {
  return isLike(ref, each => isReadonly(each) || each instanceof ComputedRefImpl)
}

function isLike(ref: object, test: (ref: object) => boolean): boolean {
  if (!(ref instanceof PropertyRef)) return test(ref)
  if (isReadonly(ref) || isReadonly(ref._object)) return true
  const own = describeProperty(ref)
  return own?.get ? !own.set : isRef(own?.value) && test(own.value)
}

/** Whether the slot is that of a ref which only holds or forwards a value. Any other would run the user's code. */
export function isFreeToRead({ node: { kind, raw }, key }: Slot): boolean {
  const held: unknown = kind === Kind.Ref ? raw : Reflect.getOwnPropertyDescriptor(raw, key as PropertyKey)?.value
  if (!(held instanceof PropertyRef)) return held instanceof ValueRef
  const own = describeProperty(held)
  return !own?.get && (!isRef(own?.value) || own.value instanceof ValueRef)
}

const describeProperty = ({ _object, _key }: PropertyRef): PropertyDescriptor | undefined =>
  Reflect.getOwnPropertyDescriptor(toRaw(_object), _key)
