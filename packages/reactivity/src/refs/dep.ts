/** Gives refs Vue's `dep`, by whose `subs` leak tests and lazy subscriptions tell whether anything follows them. */
import { defineValue } from '@vuelo/shared'
import type { Source } from '../graph/node'

export function addDep<R extends object>(Class: { prototype: R }, sourceOf: (ref: R) => Source): void {
  Object.defineProperty(Class.prototype, 'dep', {
    get(this: R) {
      const source = sourceOf(this)
      return {
        get subs() {
          return source._subscribers
        },
      }
    },
    set(this: R, member: unknown) {
      defineValue(this, 'dep', member)
    },
  })
}
