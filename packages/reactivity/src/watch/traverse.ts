/** Reads everything reachable from a value. Breadth first, so that each object is met at its least depth. */
import { enumerableSymbols, isArray, isMap, isObject, isPlainObject, isSet } from '@vuelo/shared'
import { isRef } from '../marks'

/** Subscribes the running effect to everything inside `value`, down to `depth` levels, and returns `value`. */
export function traverse<T>(value: T, depth = Infinity): T {
  const seen = new Set<object>()
  let next: object[] = []
  const visit = (item: unknown): void => {
    if (!isObject(item) || item.__v_skip || seen.has(item)) return
    seen.add(item)
    next.push(item)
  }
  visit(value)
  for (; depth > 0 && next.length > 0; depth--) {
    const level = next
    next = []
    for (const container of level) readContents(container, visit)
  }
  return value
}

function readContents(container: object, visit: (item: unknown) => void): void {
  if (isRef(container)) visit(container.value)
  else if (isArray(container) || isMap(container) || isSet(container)) container.forEach(item => visit(item))
  else if (isPlainObject(container)) {
    for (const key in container) visit(container[key])
    for (const key of enumerableSymbols(container)) visit(container[key])
  }
}
