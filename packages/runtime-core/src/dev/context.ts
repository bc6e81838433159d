/** Lists a component's state on its `ctx`, where spies and the console look for it. Development only. */
import type { Data, Instance } from '../model'

/** Gives `ctx` an accessor for each of the keys of `names`, which leads to the object that `home` gives. */
export function listOnContext({ ctx }: Instance, names: object, home: () => Data): void {
  for (const name of Object.keys(names)) {
    if (name[0] === '$' || name[0] === '_') continue
    const set = (value: unknown): unknown => (home()[name] = value)
    Object.defineProperty(ctx, name, { get: () => home()[name], set, enumerable: true, configurable: true })
  }
}
