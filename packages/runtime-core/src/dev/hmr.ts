/** Hot updates, as Vite's plugin drives them. Development only. */
import type { AnyFunction } from '@vuelo/shared'
import { deferErrors } from '../errorHandling'
import type { Data, Definition, Instance } from '../model'
import { createTask, flushPostFlushCbs, Phase, queueTask } from '../scheduler'

/** What the plugin finds under `__VUE_HMR_RUNTIME__`. */
export interface HMRRuntime {
  createRecord: typeof createRecord
  rerender: typeof rerender
  reload: typeof reload
}

interface HotRecord {
  /** The objects that importers hold. They are changed in place, since those importers do not run again. */
  definitions: Set<Definition>
  instances: Set<Instance>
}

const records = /* @__PURE__ */ new Map<string, HotRecord>()
let isUpdating = false
let generation = 0

/** Changes with each hot update, after which whatever was worked out from a definition is out of date. */
export const hotGeneration = (): number => generation

/** Whether a template has just been replaced, so that nothing its compiler promised can be trusted. */
export const isHotUpdating = (): boolean => isUpdating

export function registerHot(instance: Instance): void {
  const { __hmrId: id } = instance.type
  if (!id) return
  createRecord(id, instance.type)
  records.get(id)!.instances.add(instance)
}

export function unregisterHot(instance: Instance): void {
  records.get(instance.type.__hmrId!)?.instances.delete(instance)
}

/** Puts the runtime where the plugin looks for it. Returns it, so that bundlers can see that the call is needed. */
export function installHotRuntime(): HMRRuntime {
  return ((globalThis as Data).__VUE_HMR_RUNTIME__ = {
    createRecord,
    rerender: asUpdate(rerender),
    reload: asUpdate(reload),
  })
}

const optionsOf = (component: Definition): Definition => component.__vccOpts ?? component

function createRecord(id: string, definition: Definition): boolean {
  const isNew = !records.has(id)
  if (isNew) records.set(id, { definitions: new Set(), instances: new Set() })
  records.get(id)!.definitions.add(optionsOf(definition))
  return isNew
}

/** Swaps the template, and keeps the state. */
function rerender(id: string, render?: AnyFunction): void {
  if (render) records.get(id)?.definitions.forEach(definition => (definition.render = render))
  generation++
  for (const instance of instancesOf(id)) {
    if (!instance.effect?.active) continue
    if (render) instance.render = render
    instance.renderCache = []
    isUpdating = true
    try {
      instance.effect.run()
    } finally {
      isUpdating = false
    }
  }
}

/** Swaps the whole component, and mounts each instance afresh. */
function reload(id: string, component: Definition): void {
  const next = { ...optionsOf(component) }
  for (const definition of records.get(id)?.definitions ?? []) {
    for (const key of ['render', ...Object.keys(definition)]) if (key !== '__file') delete (definition as Data)[key]
    Object.assign(definition, next)
  }
  generation++
  for (const instance of instancesOf(id)) {
    if (instance.load) void instance.load.finally(() => queueRemount(instance))
    else if (instance.parent) queueRemount(instance)
    else instance.effect?.remount()
  }
}

/** After the parent's render, which may read the definition, and may be hot updated in the same batch. */
function queueRemount(instance: Instance): void {
  // Its old template must not meet the props of the new one.
  instance.effect?.pause()
  instance.dormancy = { update: next => (instance.vnode = next), cancel: () => (instance.dormancy = undefined) }
  instance.parent?.effect?.forceUpdate()
  queueTask(
    createTask(() => instance.effect?.active && instance.effect.remount(), instance.order),
    Phase.Job,
  )
}

const instancesOf = (id: string): Instance[] => [...(records.get(id)?.instances ?? [])]

/** The hooks have run when it returns. An error is logged, since the bundler has the rest of its batch to apply. */
function asUpdate<Args extends unknown[]>(update: (...args: Args) => void): (...args: Args) => void {
  return (...args) => {
    try {
      deferErrors(() => {
        update(...args)
        flushPostFlushCbs()
      })
    } catch (error) {
      console.error(error)
    }
  }
}
