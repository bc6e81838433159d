/** What a vnode keeps of its `ref` prop. */
import { isRef } from '@vuelo/reactivity'
import { isArray, isFunction } from '@vuelo/shared'
import { renderingInstance } from '../current'
import type { Instance, TemplateRef, VNode, VNodeProps, VNodeRef } from '../model'

class RefRecord implements TemplateRef {
  readonly owner = renderingInstance()
  isAwaited = false

  constructor(
    readonly target: VNodeRef,
    readonly name: string | undefined,
    readonly isInList: boolean,
  ) {}

  get i(): Instance | null {
    return this.owner
  }

  get r(): VNodeRef {
    return this.target
  }

  get k(): string | undefined {
    return this.name
  }

  get f(): boolean {
    return this.isInList
  }
}

export function toTemplateRef({ ref, ref_key, ref_for }: VNodeProps): TemplateRef | TemplateRef[] {
  // A library that rebuilds a vnode passes on what the old one had.
  if (ref instanceof RefRecord || isArray(ref)) return ref as TemplateRef | TemplateRef[]
  return new RefRecord(isFunction(ref) || isRef(ref) ? ref : String(ref), ref_key, !!ref_for)
}

/** As in Vue, a vnode has an array of them only when it has several. */
export const listRefs = (ref: VNode['ref'] | undefined): TemplateRef[] =>
  ref ? (Array.isArray(ref) ? ref : [ref]) : []
