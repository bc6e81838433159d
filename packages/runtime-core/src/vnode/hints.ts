/**
 * What the compiler says of a vnode's props, for when it is compared in full.
 *
 * The two vnodes may then come from different places of a template, so a constant is checked, and not taken on trust.
 */
import { isProxy } from '@vuelo/reactivity'
import { isFunction, isObject } from '@vuelo/shared'
import { PatchFlag } from '../flags'
import type { VNode } from '../model'

/** Whether the template has said which props can change. */
export const hasHints = ({ patchFlag }: VNode): boolean => patchFlag > 0 && !(patchFlag & PatchFlag.FullProps)

/** Whether a prop of a vnode with hints is not bound, and so has to stay as it is: a literal is made anew at each render. */
export function isUnchangedConstant(
  { patchFlag, dynamicProps }: VNode,
  key: string,
  value: unknown,
  before: unknown,
): boolean {
  const isBound = dynamicProps?.includes(key) || (key === 'style' && patchFlag & PatchFlag.Style)
  return !isBound && isSameLiteral(value, before, MAX_DEPTH)
}

/** No literal is a cycle, but a constant that a template names may be. */
const MAX_DEPTH = 8

function isSameLiteral(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true
  if (isFunction(a)) return String(a) === String(b)
  if (depth === 0 || !isLiteral(a) || !isLiteral(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every(key => isSameLiteral(a[key], b[key], depth - 1))
}

const isLiteral = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !isProxy(value) && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype)
