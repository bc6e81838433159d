/** How the parts of `applyPatches` turn a patch down. */
import { isFunction, isObject, isString } from '@vuelo/shared'

/** Says what is wrong with the segment of the path that is in hand, or with the subject that it names. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly subject?: string,
  ) {
    super(reason)
  }
}

export function refuse(reason: string, subject?: string): never {
  throw new Refusal(reason, subject)
}

/** A key that would have an object pass for a ref or a proxy, or keep it from being reactive. */
export const isMark = (key: unknown): boolean => isString(key) && key.startsWith('__v_')

/** A sender's text for an error message: short, and made without running the sender's code. */
export function describe(value: unknown): string {
  const text = isObject(value) || isFunction(value) ? '[object]' : String(value)
  return text.length > 80 ? `${text.slice(0, 80)}…` : text
}

export function describePath(path: unknown[]): string {
  const parts = (start: number, end: number): string[] => Array.from(path.slice(start, end), describe)
  return `/${(path.length > 16 ? [...parts(0, 8), '…', ...parts(-8, path.length)] : parts(0, 16)).join('/')}`
}
