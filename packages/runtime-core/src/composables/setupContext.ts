/** The second argument of `setup`, and the composables that give its parts. */
import { isRef, track, trackingSubscriber, type Watcher } from '@vuelo/reactivity'
import { EMPTY_OBJ, isArray, isObject, isSymbol } from '@vuelo/shared'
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

/** What a reader of `slots` follows. A render that heard of new functions would remount those that it shows as components. */
export const enum SlotsKey {
  Names = 'names',
  Functions = 'functions',
}

const isRender = (reader: object): boolean => (reader as { instance?: Instance }).instance?.effect === reader

/** A slot gives new vnodes at every call, so such a watcher would fire at each render of the parent. */
const callsBack = (reader: object): boolean => (reader as Partial<Watcher>).callback !== undefined

/** A component renders whenever its slots have changed, so its own render need not follow them. */
const isOwnRender = ({ effect }: Instance): boolean => effect !== null && trackingSubscriber() === effect

/**
 * For `attrs` and `slots`, of which any read depends on the whole. Being asked for a trap is enough to know of a read,
 * and without one the engine has no result to check, which halves the time to list the keys.
 */
abstract class LiveHandler<T extends Data> implements ProxyHandler<T> {
  constructor(protected readonly instance: Instance) {}

  get(contents: T, key: string): unknown {
    this.follow(key)
    return contents[key]
  }

  get has(): undefined {
    return void this.follow()
  }

  get ownKeys(): undefined {
    return void this.follow()
  }

  get getOwnPropertyDescriptor(): undefined {
    return void this.follow()
  }

  protected abstract follow(key?: string | symbol): void
}

class SlotsHandler extends LiveHandler<Slots> {
  protected follow(key?: string | symbol): void {
    const reader = trackingSubscriber()
    if (reader === undefined || reader === this.instance.effect) return
    // The engine asks what kind of object it is when `slots` is merely stored or handed on.
    if (isSymbol(key) || key?.startsWith('__v_')) return
    // A fine-grained row is not rendered with its component, and so has to hear of new functions itself.
    const isCallable = key !== undefined && !isRender(reader) && !callsBack(reader)
    if (isCallable) this.instance.areSlotsFollowed = true
    track(this.instance.slots, 'get', isCallable ? SlotsKey.Functions : SlotsKey.Names)
  }
}

class AttrsHandler extends LiveHandler<Data> {
  // As on Vue, only development refuses a change.
  set(attrs: Data, key: string, value: unknown): boolean {
    return __DEV__ ? this.refuse() : Reflect.set(attrs, key, value)
  }

  deleteProperty(attrs: Data, key: string): boolean {
    return __DEV__ ? this.refuse() : delete attrs[key]
  }

  private refuse(): boolean {
    if (__DEV__) warnAbout(this.instance, 'attrs are readonly. Copy them to change them.')
    return true
  }

  protected follow(): void {
    readAttrs(this.instance)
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
    this.attrs = new Proxy(instance.attrs, new AttrsHandler(instance))
    this.slots = trackedSlotsOf(instance)
    // A test may spy on the instance's.
    this.emit = __DEV__ ? (event, ...args) => instance.emit(event, ...args) : instance.emit
    this.expose = exposed => {
      if (__DEV__) checkExposed(instance, exposed)
      instance.exposed = exposed ?? {}
    }
  }
}
