/**
 * Splits what a parent passes into props and attributes.
 *
 * Invariant: `instance.props` and `instance.attrs` stay the same objects, and every declared prop is a key.
 */
import { runDetached, shallowReactive, trigger } from '@vuelo/reactivity'
import { EMPTY_OBJ, hasChanged, hasOwn, isFunction, shallowCopy } from '@vuelo/shared'
import { runInInstance } from '../current'
import { callWithErrorHandling, ErrorCodes } from '../errorHandling'
import type { Data, DeclaredProp, Instance, VNode } from '../model'
import { hasHints, isUnchangedConstant } from '../vnode/hints'
import { cast, fits, hasFactory, layoutOf } from './layout'
import { validateProps } from '../dev/validateProps'

export function initProps(instance: Instance): void {
  const { type } = instance
  const props = (instance.rawProps = resolve(instance, instance.attrs))
  if (isFunction(type) && !type.props) instance.props = instance.attrs
  // On a server nothing ever updates them.
  else instance.props = instance.server ? props : shallowReactive(props)
}

export function updateProps(instance: Instance, old: VNode): void {
  const isSameLayout = fits(instance.propsLayout, instance.vnode.props)
  if (isSameLayout ? updateValues(instance, old) : updateAll(instance)) trigger(instance.attrs, 'set', '')
}

/** The same keys are passed as before, so the other props keep their defaults. Returns whether an attribute changed. */
function updateValues(instance: Instance, old: VNode): boolean {
  const { propsLayout, rawProps, attrs, vnode } = instance
  const given: Data | null = vnode.props
  const isHinted = hasHints(vnode)
  let index = 0
  let areAttrsChanged = false
  let late: Data | undefined
  for (const key in given) {
    const home = propsLayout.homes[index++]
    // Read for every key: V8 deoptimises again and again at a read that only some turns of a `for...in` reach.
    const value = given[key]
    if (!home || (isHinted && isUnchangedConstant(vnode, key, value, old.props?.[key]))) continue
    if (home === true) {
      areAttrsChanged ||= hasChanged(value, attrs[key])
      attrs[key] = value
    } else if (isHinted || !home.isCast) updateProp(instance, home.name, finalValue(instance, home, value, rawProps))
    else if (mayChange(instance, home, value)) (late ??= {})[home.name] = value
  }
  // The order of the writes is that of the watchers, and without hints Vue has the layout's.
  if (late) {
    for (const prop of instance.declarations.props.values())
      if (hasOwn(late, prop.name))
        updateProp(instance, prop.name, finalValue(instance, prop, late[prop.name], rawProps))
  }
  if (__DEV__) validate(instance, rawProps)
  return areAttrsChanged
}

/** Runs no factory, since one may read the props that are still to be written. */
function mayChange(instance: Instance, prop: DeclaredProp, given: unknown): boolean {
  if (given === undefined && hasFactory(prop) && !instance.propDefaults?.has(prop.name)) return true
  return hasChanged(finalValue(instance, prop, given, instance.rawProps), instance.rawProps[prop.name])
}

function updateAll(instance: Instance): boolean {
  const next: Data = {}
  const { homes: oldHomes } = instance.propsLayout
  const props = resolve(instance, next)
  for (const name in props) {
    const [prop, value] = [instance.declarations.props.get(name)!, props[name]]
    // One that is passed neither now nor before keeps what a library has written to it.
    if (value !== undefined || oldHomes.includes(prop) || instance.propsLayout.homes.includes(prop))
      updateProp(instance, prop.name, value)
  }

  const { attrs } = instance
  let areAttrsChanged = false
  for (const key in attrs) if (!hasOwn(next, key)) areAttrsChanged = delete attrs[key]
  for (const key in next) {
    areAttrsChanged ||= !hasOwn(attrs, key) || hasChanged(attrs[key], next[key])
    attrs[key] = next[key]
  }
  return areAttrsChanged
}

function updateProp(instance: Instance, name: string, value: unknown): void {
  if (hasChanged(value, instance.rawProps[name])) instance.props[name] = value
}

/** Returns the declared props, and puts the rest into `attrs`. */
function resolve(instance: Instance, attrs: Data): Data {
  const given: Data | null = instance.vnode.props
  const { homes, blank, made } = (instance.propsLayout = layoutOf(instance.declarations, given))
  const props = shallowCopy(blank)
  let unfinished = made
  let index = 0
  for (const key in given) {
    const home = homes[index++]
    const value = given[key]
    if (home === true) attrs[key] = value
    else if (home && value === undefined && hasFactory(home)) unfinished = [...unfinished, home]
    else if (home) props[home.name] = finalValue(instance, home, value, props)
  }
  // Last, and in the order of declaration, since a factory may read the other props.
  if (unfinished !== made)
    unfinished = [...instance.declarations.props.values()].filter(prop => unfinished.includes(prop))
  for (const prop of unfinished) props[prop.name] = finalValue(instance, prop, undefined, props)
  if (__DEV__) validate(instance, props)
  return props
}

function finalValue(instance: Instance, prop: DeclaredProp, given: unknown, props: Data): unknown {
  return cast(
    prop,
    given !== undefined ? given : hasFactory(prop) ? madeDefault(instance, prop, props) : prop.options.default,
  )
}

/** A factory runs once for each instance, or every update would look like a change. */
function madeDefault(instance: Instance, { name, options }: DeclaredProp, props: Data): unknown {
  const made = (instance.propDefaults ??= new Map())
  if (!made.has(name)) {
    const factory = options.default as (props: Data) => unknown
    const call = (): unknown => callWithErrorHandling(factory, instance, ErrorCodes.SETUP_FUNCTION, [props])
    const isFirst = factory.length > 0 && instance.rawProps === EMPTY_OBJ
    const make = isFirst ? () => hidingLaterProps(instance, name, props, call) : call
    made.set(name, runInInstance(instance, make))
  }
  return made.get(name)
}

/** On Vue a factory does not see the booleans and defaults that are declared after it, and libraries' looks depend on that. */
function hidingLaterProps({ declarations }: Instance, name: string, props: Data, call: () => unknown): unknown {
  const hidden: Data = {}
  let isLater = false
  for (const prop of declarations.props.values()) {
    isLater ||= prop.name === name
    if (!isLater || !prop.isCast) continue
    hidden[prop.name] = props[prop.name]
    props[prop.name] = undefined
  }
  try {
    return call()
  } finally {
    Object.assign(props, hidden)
  }
}

function validate(instance: Instance, props: Data): void {
  const passed = instance.propsLayout.homes.flatMap(home => (typeof home === 'object' ? home.name : []))
  runDetached(() => validateProps(instance, props, passed))
}
