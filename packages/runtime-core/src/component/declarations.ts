/** Reads what a component declares, once for each component. */
import {
  allEntries,
  cached,
  camelize,
  hyphenate,
  isArray,
  isFunction,
  isHandlerKey,
  isObject,
  isReservedProp,
  toDeclarations,
} from '@vuelo/shared'
import { hotGeneration } from '../dev/hmr'
import type { AppContext, Data, Declarations, DeclaredProp, Definition } from '../model'
import { mergeOptions } from '../options/merge'

interface Cached extends Declarations {
  generation?: number
  /** The id of the app for which it was last found to be up to date. */
  checkedFor: number | undefined
  madeFrom: unknown[]
}

const sharedByApps = /* @__PURE__ */ new WeakMap<Definition, Cached>()

export function declarationsOf(type: Definition, app: AppContext): Declarations {
  const isMerged = __OPTIONS_API__ && (app.mixins.length > 0 || type.mixins || type.extends) && !isFunction(type)
  const cache = isMerged ? ((app.declarations ??= new WeakMap()) as WeakMap<Definition, Cached>) : sharedByApps
  let declarations = cache.get(type)
  if (declarations === undefined || !isUpToDate(declarations, app)) {
    cache.set(type, (declarations = declare(__OPTIONS_API__ && isMerged ? mergeOptions(type, app) : type, app)))
    if (__DEV__) declarations.generation = hotGeneration()
  }
  return declarations
}

/** Each app reads a component's props and events afresh, since a test or a plugin may have changed them. */
function isUpToDate(declarations: Cached, { id }: AppContext): boolean {
  if (__DEV__ && declarations.generation !== hotGeneration()) return false
  if (declarations.checkedFor === id) return true
  declarations.checkedFor = id
  const [before, now] = [declarations.madeFrom, partsOf(declarations.options)]
  return before.length === now.length && now.every((part, index) => Object.is(part, before[index]))
}

function partsOf({ props, emits }: Definition): unknown[] {
  const parts = []
  for (const name in props) parts.push(name, props[name], props[name]?.type, props[name]?.default)
  for (const name in emits) parts.push(name, (emits as Data)[name])
  return parts
}

function declare(options: Definition, app: AppContext): Cached {
  const props = entriesOf(options.props || [])
    .map(([name, option]) => declareProp(camelize(name), option))
    .filter(({ name }) => name[0] !== '$' && !isReservedProp(name))
  return {
    options,
    props: new Map(props.map(prop => [prop.name, prop])),
    emits: options.emits ? new Map(entriesOf(options.emits)) : undefined,
    layouts: [],
    fineGrainedLists: options.fineGrainedLists,
    checkedFor: app.id,
    madeFrom: partsOf(options),
  }
}

/** Whether a prop listens to a declared event, and so is neither a prop nor an attribute. */
export function isDeclaredListener({ emits }: Declarations, key: string): boolean {
  if (emits === undefined || !isHandlerKey(key)) return false
  return eventsHeardBy(key).some(event => emits.has(event))
}

const eventsHeardBy = /* @__PURE__ */ cached(key => {
  const event = key.slice(2).replace(/(?!^)Once$/, '')
  return [event.charAt(0).toLowerCase() + event.slice(1), hyphenate(event), event]
})

const entriesOf = (declaration: readonly string[] | Data): [string, unknown][] =>
  allEntries(toDeclarations(declaration))

function declareProp(name: string, option: unknown): DeclaredProp {
  const options = (isArray(option) || isFunction(option) ? { type: option } : isObject(option) ? option : {}) as Data
  const types = options.type && options.type !== true ? ([options.type].flat() as DeclaredProp['types']) : undefined
  // By name, so that another realm's constructors count.
  const names: unknown[] = types?.map(type => type?.name) ?? []
  const isBoolean = names.includes('Boolean')
  return {
    name,
    types,
    options,
    isBoolean,
    isCast: isBoolean || 'default' in options,
    castsToTrue: isBoolean && !names.slice(0, names.indexOf('Boolean')).includes('String'),
  }
}
