/** What a vnode keeps of its `ref` prop. */
import { isRef } from '@vuelo/reactivity'
import { isArray, isFunction, isObject } from '@vuelo/shared'
import { renderingInstance } from '../current'
import type { Instance, TemplateRef, VNode, VNodeProps, VNodeRef } from '../model'

/** Its own fields have Vue's names, since wrappers write to them and spread them. */
class RefRecord implements TemplateRef {
  i = renderingInstance()
  isAwaited = false

  constructor(
    public r: VNodeRef,
    public k: string | undefined,
    public f: boolean,
  ) {}

  get owner(): Instance | null {
    return this.i
  }

  get target(): VNodeRef {
    return this.r
  }

  get name(): string | undefined {
    return this.k
  }

  get isInList(): boolean {
    return this.f
  }
}

export function toTemplateRef({ ref, ref_key, ref_for }: VNodeProps): TemplateRef | TemplateRef[] {
  if (isFunction(ref) || isRef(ref)) return new RefRecord(ref, ref_key, !!ref_for)
  // A library that rebuilds a vnode passes on what the old one had.
  const isRecord = isArray(ref) || (isObject(ref) && 'r' in ref)
  return isRecord ? (ref as unknown as TemplateRef) : new RefRecord(String(ref), ref_key, !!ref_for)
}

/** A record follows one mounting, and the old one may end after the new one has begun. */
export function copyRefs(ref: TemplateRef | TemplateRef[]): TemplateRef | TemplateRef[] {
  const copies = listRefs(ref).map(each => asRecord({ ...each }))
  return isArray(ref) ? copies : copies[0]
}

const asRecord = (ref: TemplateRef): TemplateRef =>
  ref instanceof RefRecord ? ref : Object.setPrototypeOf(ref, RefRecord.prototype)

/** As in Vue, a vnode has an array of them only when it has several. */
export const listRefs = (ref: VNode['ref'] | undefined): TemplateRef[] =>
  ref ? (Array.isArray(ref) ? ref.map(asRecord) : [asRecord(ref)]) : []
