/** Names the graph's nodes for the inspector, and finds their neighbours. It only reads. */
import { ComputedRefImpl } from '../refs/computed'
import { Flag, type Source, type Subscriber } from '../graph/node'
import { listenersOf } from '../proxy/listeners'
import type { View } from '../proxy/view'
import { ReactiveEffect } from '../effects/reactiveEffect'
import { Cell } from '../watch/deep/cell'
import { DeepSubscription } from '../watch/deep/subscription'
import { Watcher } from '../watch/watcher'

export type DependentKind = 'computed' | 'effect' | 'watcher' | 'component'

export interface Dependent {
  /** The same for as long as the dependent lives. */
  id: string
  kind: DependentKind
  /** Its `name` option, or else the name of its function or component. */
  name: string
}

const ids = /* @__PURE__ */ new WeakMap<object, string>()
let lastId = 0

export function idOf(node: object): string {
  if (!ids.has(node)) ids.set(node, `n${++lastId}`)
  return ids.get(node)!
}

export function describeDependent(node: Subscriber): Dependent {
  if (node instanceof ComputedRefImpl) return { id: idOf(node), kind: 'computed', name: node._name ?? node.fn.name }
  const kind = node instanceof Watcher ? 'watcher' : 'renderer' in node ? 'component' : 'effect'
  return { id: idOf(node), kind, name: node instanceof ReactiveEffect ? node.label : '' }
}

/** Who reads these sources. The inner workings of deep watching are skipped, in favour of whom they serve. */
export function readersOf(sources: (Source | undefined)[]): Set<Subscriber> {
  const readers = new Set<Subscriber>()
  const pending = new Set(sources)
  for (const source of pending) {
    for (let link = source?._subscribers; link; link = link.nextSubscriber) {
      const { subscriber } = link
      if (subscriber instanceof Cell) pending.add(subscriber.owner.deref())
      else if (subscriber._flags & Flag.Active) readers.add(subscriber.partOf ?? subscriber)
    }
  }
  return readers
}

/** The deep subscriptions that reach a container. */
export function deepSourcesOf(home: View): Source[] {
  const sources: Source[] = []
  for (let view: View | undefined = home; view; view = view.nextView)
    sources.push(...(listenersOf(view) as DeepSubscription[]))
  return sources
}

/** What a subscriber read in its last run. For a deep watcher, that is what its getter read. */
export function sourcesOf(subscriber: Subscriber): Set<Source> {
  const sources = new Set<Source>()
  for (let link = subscriber._sources; link; link = link.nextSource)
    if (!(link.source instanceof DeepSubscription)) sources.add(link.source)
  return sources
}
