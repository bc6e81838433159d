/** Draws the graph around some named values, as plain data. */
import { isArray, isFunction, isMap, isObject, isSet, typeName } from '@vuelo/shared'
import { ComputedRefImpl } from '../refs/computed'
import { sourceOfRef } from '../refs/customRef'
import { Flag, type Source, type Subscriber } from '../graph/node'
import { isRef, toRaw } from '../marks'
import { allSources, findSource, isInUse, KeySource } from '../proxy/keyTable'
import { findAnyHome } from '../proxy/registry'
import { ARRAY_ITERATE_KEY, ITERATE_KEY, MAP_KEY_ITERATE_KEY, View } from '../proxy/view'
import { ReactiveEffect } from '../effects/reactiveEffect'
import { ValueRef } from '../refs/ref'
import { PropertyRef } from '../refs/toRef'
import { deepSourcesOf, type DependentKind, describeDependent, idOf, readersOf, sourcesOf } from './describe'

export interface GraphNode {
  /** The same from call to call, and the same as `getDependents` gives. */
  id: string
  kind: DependentKind | 'ref' | 'reactive' | 'property'
  name: string
  /** A short text for the value last stored. A computed is not brought up to date for it. */
  value?: string
  /** Changes whenever the value is written, or the function runs. */
  revision: number
}

/** A change to `from` reaches `to`. A reactive root has an edge to each tracked property inside it. */
export interface GraphEdge {
  from: string
  to: string
}

export interface Graph {
  nodes: GraphNode[]
  edges: GraphEdge[]
}

/**
 * Everything that depends on the roots, and all that those depend on. A root is a ref, a computed, a reactive
 * object or an effect's runner. Nothing is subscribed to and no getter runs.
 *
 * @example
 * const { nodes, edges } = inspectGraph({ count, doubled, state })
 */
export function inspectGraph(roots: Record<string, unknown>): Graph {
  if (!isObject(roots)) throw new TypeError('inspectGraph() needs an object of named roots.')
  const drawing = new Drawing()
  const entries = ownValues(toRaw(roots)).map(([name, root]) => [String(name), toRaw(root)] as const)
  // Refs first, so that one which is also inside a reactive root keeps the name that it was given.
  for (const [name, root] of entries) if (isRef(root)) drawing.addRef(root, name)
  for (const [name, root] of entries) if (!isRef(root)) drawing.addRoot(root, name)
  return drawing.finish()
}

class Drawing {
  /** The loops over it also reach the entries that they add, so no walk needs recursion. */
  private readonly nodes = new Map<object, GraphNode>()
  private readonly edges = new Map<string, GraphEdge>()
  private readonly visited = new Set<object>()

  addRef(ref: object, name: string): Source | undefined {
    const home = ref instanceof PropertyRef && findAnyHome(toRaw(ref._object))
    const source = home ? findSource(home, ref._key) : sourceOfRef(ref)
    if (source) this.add(source, name)
    // It only forwards, and nothing has read through it.
    else this.nodes.set(ref, { id: idOf(ref), kind: 'ref', name, revision: 0 })
    return source
  }

  addRoot(root: unknown, name: string): void {
    const { effect } = (isFunction(root) ? root : {}) as { effect?: unknown }
    if (effect instanceof ReactiveEffect) return void (effect.active && this.add(effect, name))
    if (!isObject(root) || !findAnyHome(root))
      throw new TypeError(`inspectGraph(): "${name}" is not a ref, a reactive object or an effect's runner.`)
    this.nodes.set(root, { id: idOf(root), kind: 'reactive', name, revision: 0 })
    this.addContents(root, root, name)
  }

  finish(): Graph {
    for (const node of this.nodes.keys()) {
      if (this.isSource(node)) for (const reader of readersOf([node])) this.connect(node, reader)
      const held = node instanceof ValueRef && toRaw(node._value as unknown)
      if (isObject(held)) this.addContents(node, held, this.nodes.get(node)!.name)
    }
    for (const [node, { kind }] of this.nodes) {
      if (kind === 'reactive' || kind === 'ref' || kind === 'property') continue
      for (const source of sourcesOf(node as Subscriber)) this.connect(source, node)
    }
    return { nodes: [...this.nodes.values()], edges: [...this.edges.values()] }
  }

  private isSource(node: object): node is Source {
    return node instanceof ValueRef || node instanceof KeySource || node instanceof ComputedRefImpl
  }

  private addContents(root: object, start: object, name: string): void {
    const pending: [object, string][] = [[start, name]]
    for (const [container, path] of pending) {
      const home = findAnyHome(container)
      if (!home || this.visited.has(container)) continue
      this.visited.add(container)
      for (const source of allSources(home).filter(isInUse)) this.connect(root, source, joinPath(path, source.key))
      for (const reader of readersOf(deepSourcesOf(home))) this.connect(root, reader)
      for (const [key, value] of ownValues(container)) {
        const raw = toRaw(value)
        const source = isRef(raw) && this.addRef(raw, this.nodes.get(raw)?.name ?? joinPath(path, key))
        if (source) this.connect(root, source)
        else if (isObject(raw)) pending.push([raw, joinPath(path, key)])
      }
    }
  }

  private connect(from: object, to: object, name?: string): void {
    const edge = { from: this.add(from).id, to: this.add(to, name).id }
    this.edges.set(`${edge.from} ${edge.to}`, edge)
  }

  private add(node: object, name?: string): GraphNode {
    if (!this.nodes.has(node)) this.nodes.set(node, { ...describe(node), ...(name !== undefined && { name }) })
    return this.nodes.get(node)!
  }
}

function describe(node: object): GraphNode {
  if (node instanceof ReactiveEffect) return { ...describeDependent(node), revision: node.runId }
  if (node instanceof ComputedRefImpl) {
    const value = node._flags & Flag.Failed ? '(threw)' : node.runId ? preview(node._value) : '(not run)'
    return { ...describeDependent(node), value, revision: node.runId }
  }
  const common = { id: idOf(node), revision: (node as Source)._version }
  if (node instanceof ValueRef) return { ...common, kind: 'ref', name: '', value: preview(node._value) }
  if (!(node instanceof KeySource && node.table)) return { ...common, kind: 'ref', name: '' }
  const raw: object | undefined = node.table instanceof View ? node.table.raw : undefined
  const own = raw && !isObject(node.key) ? Reflect.getOwnPropertyDescriptor(raw, node.key as PropertyKey) : undefined
  return {
    ...common,
    kind: 'property',
    name: keyName(node.key),
    ...(own && 'value' in own && { value: preview(own.value) }),
  }
}

/** The values that can be had without running an accessor. */
function ownValues(container: object): [unknown, unknown][] {
  if (isMap(container)) return [...container]
  if (isSet(container)) return [...[...container].entries()]
  return Reflect.ownKeys(container).flatMap(key => {
    const own = Reflect.getOwnPropertyDescriptor(container, key)!
    return 'value' in own ? [[key, own.value] as [unknown, unknown]] : []
  })
}

function keyName(key: unknown): string {
  if (key === ITERATE_KEY || key === ARRAY_ITERATE_KEY) return '(all)'
  return key === MAP_KEY_ITERATE_KEY ? '(keys)' : isObject(key) ? '(object)' : String(key)
}

/** Shortened at the front, since the names along a long list would otherwise take quadratic space. */
function joinPath(path: string, key: unknown): string {
  return `${path.length > 80 ? `…${path.slice(-60)}` : path}.${keyName(key)}`
}

function preview(value: unknown): string {
  const raw = toRaw(value)
  if (typeof raw === 'string') return JSON.stringify(raw.length > 40 ? `${raw.slice(0, 40)}…` : raw)
  if (isArray(raw)) return `Array(${raw.length})`
  return isObject(raw) || isFunction(raw) ? typeName(raw) : String(raw)
}
