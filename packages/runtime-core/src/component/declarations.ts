/** Reads a component's `props` and `emits` options, once for each component. */
import { camelize, hyphenate, isArray, isFunction, isHandlerKey } from '@vuelo/shared'
import { hotGeneration } from '../dev/hmr'
import type { Data, Declarations, DeclaredProp, Definition } from '../model'

const cache = /* @__PURE__ */ new WeakMap<Definition, Declarations & { generation: number }>()

export function declarationsOf(type: Definition): Declarations {
  let declarations = cache.get(type)
  if (declarations === undefined || (__DEV__ && declarations.generation !== hotGeneration())) {
    const props = entriesOf(type.props ?? []).map(([name, option]) => declareProp(camelize(name), option))
    declarations = {
      props: new Map(props.map(prop => [prop.name, prop])),
      emits: type.emits && new Map(entriesOf(type.emits)),
      generation: __DEV__ ? hotGeneration() : 0,
    }
    cache.set(type, declarations)
  }
  return declarations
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

function declareProp(name: string, option: unknown): DeclaredProp {
  const options = (isArray(option) || isFunction(option) ? { type: option } : (option ?? {})) as Data
  const types = options.type && options.type !== true ? ([options.type].flat() as DeclaredProp['types']) : undefined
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
