/** Answers "who depends on this?". */
import { hasOwn, isIndexKey, isObject } from '@vuelo/shared'
import { sourceOfRef } from '../refs/customRef'
import type { Source } from '../graph/node'
import { isRef, toRaw } from '../marks'
import { ArrayView } from '../proxy/arrayView'
import { CollectionView } from '../proxy/collectionView'
import { findSource } from '../proxy/keyTable'
import { normaliseKey } from '../proxy/manual'
import { findAnyHome } from '../proxy/registry'
import { ARRAY_ITERATE_KEY, ITERATE_KEY, MAP_KEY_ITERATE_KEY } from '../proxy/view'
import { PropertyRef } from '../refs/toRef'
import type { Ref } from '../types'
import { DependencyCollection } from './dependencyCollection'
import { deepSourcesOf, type Dependent, describeDependent, readersOf } from './describe'

/**
 * The computeds, effects, watchers and components that a write to this value would reach first. A computed
 * that nothing observes holds no subscription, and so is not among them.
 */
export function getDependents(ref: Readonly<Ref>): DependencyCollection<Dependent>
export function getDependents(object: object, key: unknown): DependencyCollection<Dependent>
export function getDependents(target: object, ...key: unknown[]): DependencyCollection<Dependent> {
  const raw = toRaw(target)
  if (!isObject(raw) || (key.length === 0 && !isRef(raw)))
    throw new TypeError('getDependents() needs a ref, or an object and a key.')
  const dependents = new DependencyCollection<Dependent>()
  for (const reader of readersOf(isRef(raw) ? sourcesOfRef(raw) : sourcesOfKey(raw, key[0])))
    dependents.addDependency(describeDependent(reader))
  return dependents
}

function sourcesOfRef(ref: object): (Source | undefined)[] {
  return ref instanceof PropertyRef ? sourcesOfKey(toRaw(ref._object), ref._key) : [sourceOfRef(ref)]
}

function sourcesOfKey(raw: object, given: unknown): (Source | undefined)[] {
  const home = findAnyHome(raw)
  if (!home) return []
  const key = normaliseKey(home, given)
  const deep = deepSourcesOf(home)
  if (home instanceof CollectionView) {
    const size = key === 'size' && !home.holds(key) ? findSource(home, MAP_KEY_ITERATE_KEY) : undefined
    return [home.sourceFor(key), size, findSource(home, ITERATE_KEY), ...deep]
  }
  const whole =
    home instanceof ArrayView && (isIndexKey(key) || key === 'length') ? findSource(home, ARRAY_ITERATE_KEY) : undefined
  const held: unknown =
    hasOwn(raw, key as PropertyKey) && Reflect.getOwnPropertyDescriptor(raw, key as PropertyKey)!.value
  // A write to a property that holds a ref goes to that ref.
  const inner = isRef(held) && !isIndexKey(key) ? sourceOfRef(toRaw(held)) : undefined
  return [findSource(home, key), inner, whole, ...deep]
}
