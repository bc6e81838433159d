/**
 * Works out where each key that a parent passes belongs: among the props, among the attributes, or nowhere.
 *
 * A place in a template passes the same keys at every render and to every row, so that is done once for each list of keys.
 */
import { camelize, hyphenate, isFunction, isReservedProp } from '@vuelo/shared'
import type { Data, Declarations, DeclaredProp, PropsLayout } from '../model'
import { isDeclaredListener } from './declarations'

/** Keys may come from data, so only the latest layouts are kept. */
const MAX_LAYOUTS = 12

export function layoutOf(declarations: Declarations, given: Data | null): PropsLayout {
  const { layouts } = declarations
  for (const layout of layouts) if (fits(layout, given)) return layout
  if (layouts.unshift(createLayout(declarations, given)) > MAX_LAYOUTS) layouts.pop()
  return layouts[0]
}

export function fits({ keys }: PropsLayout, given: Data | null): boolean {
  let index = 0
  for (const key in given) if (key !== keys[index++]) return false
  return index === keys.length
}

export const hasFactory = ({ options }: DeclaredProp): boolean =>
  isFunction(options.default) && !options.skipFactory && options.type !== Function

function createLayout(declarations: Declarations, given: Data | null): PropsLayout {
  const keys: string[] = []
  const homes: PropsLayout['homes'] = []
  const passed = new Set<DeclaredProp>()
  for (const key in given) {
    const prop = declarations.props.get(key) ?? declarations.props.get(camelize(key))
    const home = !isReservedProp(key) && (prop ?? (key !== '__proto__' && !isDeclaredListener(declarations, key)))
    keys.push(key)
    // Of two spellings, the later counts.
    if (home === prop && homes.includes(prop)) homes[homes.indexOf(prop)] = false
    homes.push(home)
    if (home === prop) passed.add(prop)
  }
  const all = [...declarations.props.values()]
  // Vue's order of keys, which shows in the attributes of an element that `$props` are spread on.
  const ordered = new Set([...[...passed].filter(prop => !prop.isCast), ...all.filter(prop => prop.isCast), ...all])
  const blank = Object.fromEntries(
    [...ordered].map(prop => [prop.name, passed.has(prop) ? undefined : fixedDefault(prop)]),
  )
  return { keys, homes, blank, made: all.filter(prop => !passed.has(prop) && hasFactory(prop)) }
}

/** The value of a prop that is not passed, unless a factory makes it. */
function fixedDefault(prop: DeclaredProp): unknown {
  if (hasFactory(prop)) return
  if ('default' in prop.options) return cast(prop, prop.options.default)
  return prop.isBoolean ? false : undefined
}

export const cast = ({ castsToTrue, name }: DeclaredProp, value: unknown): unknown =>
  castsToTrue && typeof value === 'string' && (value === '' || value === hyphenate(name)) ? true : value
