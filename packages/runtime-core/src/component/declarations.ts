/** Reads what a component declares, once for each component. */
import { cached, camelize, hyphenate, isArray, isFunction, isHandlerKey, toDeclarations } from '@vuelo/shared'
import { hotGeneration } from '../dev/hmr'
import type { AppContext, Data, Declarations, DeclaredProp, Definition } from '../model'
import { mergeOptions } from '../options/merge'

type Cache = WeakMap<Definition, Declarations & { generation?: number }>

const STATE_OPTION =
  /^(data|computed|methods|watch|mixins|extends|provide|inject|expose|before(Create|Mount|Update|Unmount)|created|(un)?mounted|updated|(de)?activated|errorCaptured|render(Tracked|Triggered)|serverPrefetch)$/

const sharedByApps: Cache = /* @__PURE__ */ new WeakMap()

export function declarationsOf(type: Definition, app: AppContext): Declarations {
  const isMerged = __OPTIONS_API__ && (app.mixins.length > 0 || type.mixins || type.extends) && !isFunction(type)
  const cache: Cache = isMerged ? (app.declarations ??= new WeakMap()) : sharedByApps
  let declarations = cache.get(type)
  if (declarations === undefined || (__DEV__ && declarations.generation !== hotGeneration())) {
    cache.set(type, (declarations = declare(__OPTIONS_API__ && isMerged ? mergeOptions(type, app) : type)))
    if (__DEV__) declarations.generation = hotGeneration()
  }
  return declarations
}

function declare(options: Definition): Declarations {
  const props = entriesOf(options.props ?? []).map(([name, option]) => declareProp(camelize(name), option))
  return {
    options,
    hasStateOptions: (__DEV__ || __OPTIONS_API__) && Object.keys(options).some(name => STATE_OPTION.test(name)),
    props: new Map(props.map(prop => [prop.name, prop])),
    emits: options.emits && new Map(entriesOf(options.emits)),
    layouts: [],
    fineGrainedLists: options.fineGrainedLists,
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
  Object.entries(toDeclarations(declaration))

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
