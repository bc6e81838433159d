/** The second argument of `setup`, and the composables that give its parts. */
import { track } from '@vuelo/reactivity'
import { EMPTY_OBJ } from '@vuelo/shared'
import { warnAbout } from '../dev/warning'
import type { Data, Instance, Slots } from '../model'
import { instanceFor } from './helpers'

/** The attributes that were passed but not declared as props. */
export function useAttrs(): Data {
  const instance = instanceFor('useAttrs')
  return instance ? setupContextOf(instance).attrs : EMPTY_OBJ
}

/** The slots that were passed. */
export function useSlots(): Slots {
  return instanceFor('useSlots')?.slots ?? EMPTY_OBJ
}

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
  set() {
    if (__DEV__) warnAbout(instance, 'attrs are readonly. Copy them to change them.')
    return true
  },
})

class SetupContext {
  readonly attrs: Data
  readonly slots: Instance['slots']
  readonly emit: Instance['emit']
  readonly expose: (exposed?: Data) => void

  constructor(instance: Instance) {
    this.attrs = new Proxy(instance.attrs, attrsHandlers(instance))
    this.slots = instance.slots
    this.emit = instance.emit
    this.expose = exposed => (instance.exposed = exposed ?? {})
  }
}
