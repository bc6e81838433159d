/** Lists a component's state on its `ctx`, where spies and the console look for it. Development only. */
import { NOOP } from '@vuelo/shared'
import type { Data, Instance } from '../model'

/** Gives `ctx` an accessor for each of the keys of `names`, which leads to the object that `home` gives. */
export function listOnContext({ ctx }: Instance, names: object, home: () => Data): void {
  for (const name of Object.keys(names)) {
    if (name[0] === '$' || name[0] === '_') continue
    // A mixin's method of the same name is assigned here, and must not replace it.
    Object.defineProperty(ctx, name, { get: () => home()[name], set: NOOP, enumerable: true, configurable: true })
  }
}
