/** The second argument of `setup`, and the composables that give its parts. */
import { isRef, track, trackingSubscriber } from '@vuelo/reactivity'
import { EMPTY_OBJ, isArray, isObject } from '@vuelo/shared'
import { warnAbout } from '../dev/warning'
import type { Data, Instance, Slots } from '../model'
import type { Attrs } from '../types/general'
import { instanceFor } from './helpers'

/** The attributes that were passed but not declared as props. */
export function useAttrs(): Attrs {
  const instance = instanceFor('useAttrs')
  return instance ? setupContextOf(instance).attrs : EMPTY_OBJ
}

/** The slots that were passed. */
export function useSlots(): Slots {
  const instance = instanceFor('useSlots')
  return instance ? trackedSlotsOf(instance) : EMPTY_OBJ
}

/** A component renders whenever its slots have changed, so its own render need not follow them. */
const isOwnRender = ({ effect }: Instance): boolean => effect !== null && trackingSubscriber() === effect

class SlotsHandler implements ProxyHandler<Slots> {
  constructor(private readonly instance: Instance) {}

  get(_slots: Slots, name: string): unknown {
    return this.read()[name]
  }

  has(_slots: Slots, name: string): boolean {
    return name in this.read()
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.read())
  }

  getOwnPropertyDescriptor(_slots: Slots, name: string): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.read(), name)
  }

  private read(): Slots {
    if (!isOwnRender(this.instance)) track(this.instance.slots, 'get', '')
    return this.instance.slots
  }
}

function trackedSlotsOf(instance: Instance): Slots {
  return instance.server
    ? instance.slots
    : (instance.trackedSlots ??= new Proxy(instance.slots, new SlotsHandler(instance)))
}

/** `$slots`. A template reads it at every outlet, and is spared the proxy. */
export const slotsFor = (instance: Instance): Slots =>
  isOwnRender(instance) ? instance.slots : trackedSlotsOf(instance)

export function setupContextOf(instance: Instance): SetupContext {
  return (instance.setupContext ??= new SetupContext(instance)) as SetupContext
}

/** `attrs` is a plain object that changes in place, so one key stands for all of it. */
export function readAttrs(instance: Instance): Data {
  track(instance.attrs, 'get', '')
  if (__DEV__) instance.hasReadAttrs = true
  return instance.attrs
}

const attrsHandlers = (instance: Instance): ProxyHandler<Data> => ({
  get: (_attrs, key: string) => readAttrs(instance)[key],
  has: (_attrs, key) => key in readAttrs(instance),
  ownKeys: () => Reflect.ownKeys(readAttrs(instance)),
  getOwnPropertyDescriptor: (_attrs, key) => Reflect.getOwnPropertyDescriptor(readAttrs(instance), key),
  set: () => refuseWrite(instance),
  deleteProperty: () => refuseWrite(instance),
})

function refuseWrite(instance: Instance): boolean {
  if (__DEV__) warnAbout(instance, 'attrs are readonly. Copy them to change them.')
  return true
}

function checkExposed(instance: Instance, exposed: unknown): void {
  if (instance.exposed) warnAbout(instance, 'expose() was called twice. Only the last call counts.')
  if (exposed != null && (!isObject(exposed) || isArray(exposed) || isRef(exposed)))
    warnAbout(instance, 'expose() takes a plain object, whose members it shows.')
}

class SetupContext {
  readonly attrs: Data
  readonly slots: Instance['slots']
  readonly emit: Instance['emit']
  readonly expose: (exposed?: Data) => void

  constructor(instance: Instance) {
    this.attrs = new Proxy(instance.attrs, attrsHandlers(instance))
    this.slots = trackedSlotsOf(instance)
    this.emit = instance.emit
    this.expose = exposed => {
      if (__DEV__) checkExposed(instance, exposed)
      instance.exposed = exposed ?? {}
    }
  }
}
