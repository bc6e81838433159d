/** The traps for a ref. Its value is the ref's to track, and what else has been hung on it is like any property. */
import type { Indexable } from '@vuelo/shared'
import { type Key, ObjectView } from './objectView'
import { toStored } from './registry'
import { Mode } from './view'

export class RefView extends ObjectView {
  override get(raw: Indexable, key: Key): unknown {
    // A ref keeps its books on `this`, which must not be a proxy.
    if (key === 'value') return this.presentAny(key, raw.value)
    return isOwnAffair(key) ? raw[key] : super.get(raw, key, raw)
  }

  override set(raw: Indexable, key: Key, value: unknown, receiver: unknown): boolean {
    if (key !== 'value') return super.set(raw, key, value, receiver)
    return this.refuses('set', key) || Reflect.set(raw, key, this.mode === Mode.Reactive ? toStored(value) : value)
  }
}

/** The graph's own fields, which lead to nothing that should become reactive. */
const isOwnAffair = (key: Key): boolean =>
  key === '_subscribers' || key === '_sources' || key === '_cursor' || key === '_source'
