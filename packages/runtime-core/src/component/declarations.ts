/** Reads a component's `props` and `emits` options, once for each component. */
import { camelize, hyphenate, isArray, isFunction, isHandlerKey, type Loose } from '@vuelo/shared'
import type { Data, Definition } from '../model'

export interface DeclaredProp {
  name: string
  /** The accepted constructors, or nothing if any value is. */
  types: Loose[] | undefined
  options: {
    required?: boolean
    default?: unknown
    validator?: (value: unknown, props: Data) => unknown
    skipFactory?: boolean
    skipCheck?: boolean
  }
  isBoolean: boolean
  /** Whether `''` and the prop's own name mean `true`, which they do unless String is listed before Boolean. */
  castsToTrue: boolean
}

export interface Declarations {
  /** By camel-case name. */
  props: Map<string, DeclaredProp>
  /** Validators by event, or nothing if the component does not declare its events. */
  emits: Map<string, unknown> | undefined
}

const cache = /* @__PURE__ */ new WeakMap<Definition, Declarations>()

export function declarationsOf(type: Definition): Declarations {
  let declarations = cache.get(type)
  if (declarations === undefined) {
    const props = entriesOf(type.props ?? []).map(([name, option]) => declareProp(camelize(name), option))
    declarations = {
      props: new Map(props.map(prop => [prop.name, prop])),
      emits: type.emits && new Map(entriesOf(type.emits)),
    }
    cache.set(type, declarations)
  }
  return declarations
}

export function forgetDeclarations(type: Definition): void {
  cache.delete(type)
}

/** Whether a prop listens to a declared event, and so is neither a prop nor an attribute. */
export function isDeclaredListener({ emits }: Declarations, key: string): boolean {
  if (emits === undefined || !isHandlerKey(key)) return false
  const event = key.slice(2).replace(/(?!^)Once$/, '')
  return emits.has(event.charAt(0).toLowerCase() + event.slice(1)) || emits.has(hyphenate(event)) || emits.has(event)
}

function entriesOf(declaration: readonly string[] | Data): [string, unknown][] {
  return isArray(declaration) ? declaration.map(name => [name as string, null]) : Object.entries(declaration)
}

function declareProp(name: string, option: Loose): DeclaredProp {
  const options = isArray(option) || isFunction(option) ? { type: option } : (option ?? {})
  const types: Loose[] | undefined = options.type && options.type !== true ? [options.type].flat() : undefined
  // By name, so that another realm's constructors count.
  const names: unknown[] = types?.map(type => type?.name) ?? []
  const isBoolean = names.includes('Boolean')
  return {
    name,
    types,
    options,
    isBoolean,
    castsToTrue: isBoolean && !names.slice(0, names.indexOf('Boolean')).includes('String'),
  }
}
