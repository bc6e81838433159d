/** Lists a component's state on its `ctx`, where spies and the console look for it. Development only. */
import { NOOP } from '@vuelo/shared'
import type { Data, Instance } from '../model'

/** No getter closes over its component, since V8 keeps the first of each name for as long as any `ctx` lives. */
const owners = /* @__PURE__ */ new WeakMap<object, Instance>()

/** Gives `ctx` an accessor for each of the keys of `names`, which leads to that part of the instance. */
export function listOnContext(instance: Instance, names: object, part: 'props' | 'setupState' | 'data'): void {
  const { ctx } = instance
  owners.set(ctx, instance).set(instance.proxy, instance)
  for (const name of Object.keys(names)) {
    if (name[0] === '$' || name[0] === '_') continue
    // A mixin's method of the same name is assigned here, and must not replace it.
    Object.defineProperty(ctx, name, { get: getterOf(part, name), set: NOOP, enumerable: true, configurable: true })
  }
}

function getterOf(part: keyof Instance, name: string): (this: object) => unknown {
  return function () {
    return (owners.get(this)?.[part] as Data | undefined)?.[name]
  }
}
