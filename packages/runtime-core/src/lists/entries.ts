/** Reads the source of a `v-for` once, so that its rows can be rendered later and one at a time. */
import { isReactive, isReadonly, isShallow, shallowReadArray, toReactive } from '@vuelo/reactivity'
import { hasChanged, isArray, isMap, isObject, isString, plainSlice, typeName } from '@vuelo/shared'
import { toItems } from '../vnode/lists'
import { isObservable } from './surroundings'

const enum Form {
  Items,
  /** The items of a reactive array, as they are stored. Only those that are looked at are given their proxies. */
  StoredItems,
  Properties,
  Pairs,
}

export class Entries {
  readonly length: number

  /** @param ids What tells the rows apart: an object's or a Map's keys, and else the values. */
  constructor(
    private readonly form: Form,
    private readonly values: ArrayLike<unknown>,
    private readonly ids = values,
  ) {
    this.length = values.length
  }

  /** Which of a row's arguments is its index. */
  get indexAt(): number {
    return this.form === Form.Properties ? 2 : 1
  }

  argumentsAt(index: number): unknown[] {
    const value = this.valueAt(index)
    if (this.form === Form.Properties) return [value, this.ids[index], index]
    return [this.form === Form.Pairs ? [this.ids[index], value] : value, index]
  }

  isObservableAt(index: number): boolean {
    return isObservable(this.valueAt(index)) && (this.form !== Form.Pairs || isObservable(this.ids[index]))
  }

  /** Whether a row gets the arguments that it had from `old`, apart from its index. */
  isSameAt(index: number, old: Entries, oldIndex: number): boolean {
    if (this.form === old.form && this.values[index] === old.values[oldIndex] && this.ids[index] === old.ids[oldIndex])
      return true
    const areItems = this.form <= Form.StoredItems && old.form <= Form.StoredItems
    return areItems && !hasChanged(this.valueAt(index), old.valueAt(oldIndex))
  }

  /** Gives each entry the index of its namesake in `old` plus one, or 0. No index is given twice. */
  findIn(old: Entries): Int32Array {
    const [ids, oldIds] = [this.ids, old.ids]
    const places = new Int32Array(this.length)
    let [end, oldEnd] = [this.length, old.length]
    while (end > 0 && oldEnd > 0 && oldIds[oldEnd - 1] === ids[end - 1]) places[--end] = oldEnd--
    const displaced = new Map<unknown, number>()
    for (let index = 0; index < oldEnd && end > 0; index++) {
      if (index < end && oldIds[index] === ids[index]) places[index] = index + 1
      else displaced.set(old.idAt(index), index + 1)
    }
    for (let index = 0; index < end && displaced.size > 0; index++) {
      if (places[index] !== 0) continue
      const id = this.idAt(index)
      if ((places[index] = displaced.get(id) ?? 0) > 0) displaced.delete(id)
    }
    return places
  }

  private valueAt(index: number): unknown {
    return this.form === Form.StoredItems ? toReactive(this.values[index]) : this.values[index]
  }

  private idAt(index: number): unknown {
    return this.form === Form.StoredItems ? this.valueAt(index) : this.ids[index]
  }
}

/** Gives nothing for any other iterable, which may be a cursor that reuses its row. */
export function readEntries(source: unknown): Entries | undefined {
  if (isArray(source) && isReactive(source) && !isShallow(source) && !isReadonly(source))
    return new Entries(Form.StoredItems, plainSlice(shallowReadArray(source)))
  if (isArray(source) || !isObject(source)) {
    const items = toItems(source) ?? []
    return new Entries(Form.Items, isString(items) ? items : plainSlice(items as unknown[]))
  }
  if (!source[Symbol.iterator]) {
    const keys = Object.keys(source)
    return new Entries(
      Form.Properties,
      keys.map(key => source[key]),
      keys,
    )
  }
  if (isMap(source)) {
    const pairs = [...source]
    return new Entries(
      Form.Pairs,
      pairs.map(pair => pair[1]),
      pairs.map(pair => pair[0]),
    )
  }
  if (/^(Set|(Map|Set|Array) Iterator)$/.test(typeName(source)))
    return new Entries(Form.Items, [...(source as unknown as Set<unknown>)])
}
