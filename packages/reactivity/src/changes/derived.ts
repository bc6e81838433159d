/** Tells the refs that follow from other state from those that hold it. */
import { isReadonly, isRef, toRaw } from '../marks'
import { ComputedRefImpl } from '../refs/computed'
import { PropertyRef } from '../refs/toRef'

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
  const own = Reflect.getOwnPropertyDescriptor(toRaw(ref._object), ref._key)
  return own?.get ? !own.set : isRef(own?.value) && test(own.value)
}
