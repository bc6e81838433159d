/**
 * Splits what a parent passes into props and attributes.
 *
 * Invariant: `instance.props` and `instance.attrs` stay the same objects, and every declared prop is a key.
 */
import { runDetached, shallowReactive, trigger } from '@vuelo/reactivity'
import { camelize, hasChanged, hasOwn, hyphenate, isFunction, isReservedProp } from '@vuelo/shared'
import { runInInstance } from '../current'
import { callWithErrorHandling, ErrorCodes } from '../errorHandling'
import type { Data, Declarations, DeclaredProp, Instance } from '../model'
import { isDeclaredListener } from './declarations'
import { validateProps } from '../dev/validateProps'

export function initProps(instance: Instance): void {
  const { type } = instance
  const props = (instance.rawProps = resolve(instance, instance.attrs))
  if (isFunction(type) && !type.props) instance.props = instance.attrs
  // On a server nothing ever updates them.
  else instance.props = instance.server ? props : shallowReactive(props)
}

export function updateProps(instance: Instance): void {
  const attrs: Data = {}
  const props = resolve(instance, attrs)
  for (const name in props) if (hasChanged(props[name], instance.rawProps[name])) instance.props[name] = props[name]
  if (assignInPlace(instance.attrs, attrs)) trigger(instance.attrs, 'set', '')
}

function assignInPlace(target: Data, source: Data): boolean {
  let isChanged = false
  for (const key in target) if (!hasOwn(source, key)) isChanged = delete target[key]
  for (const key in source) {
    if (hasOwn(target, key) && !hasChanged(target[key], source[key])) continue
    target[key] = source[key]
    isChanged = true
  }
  return isChanged
}

/** Returns the declared props, and puts the rest into `attrs`. */
function resolve(instance: Instance, attrs: Data): Data {
  const { declarations } = instance
  const props = split(instance.vnode.props, declarations, attrs)
  const passed = __DEV__ ? Object.keys(props) : []
  for (const prop of declarations.props.values()) props[prop.name] = finalValue(instance, prop, props)
  if (__DEV__) runDetached(() => validateProps(instance, props, passed))
  return props
}

function split(given: Data | null, declarations: Declarations, attrs: Data): Data {
  const props: Data = {}
  for (const key in given) {
    if (isReservedProp(key)) continue
    const declared = declarations.props.get(key) ?? declarations.props.get(camelize(key))
    if (declared !== undefined) props[declared.name] = given[key]
    else if (key !== '__proto__' && !isDeclaredListener(declarations, key)) attrs[key] = given[key]
  }
  return props
}

function finalValue(instance: Instance, prop: DeclaredProp, props: Data): unknown {
  const isPassed = hasOwn(props, prop.name)
  let value = isPassed ? props[prop.name] : undefined
  if (value === undefined && 'default' in prop.options) value = defaultValue(instance, prop, props)
  else if (prop.isBoolean && !isPassed) return false
  return prop.castsToTrue && (value === '' || value === hyphenate(prop.name)) ? true : value
}

/** A factory runs once for each instance, or every update would look like a change. */
function defaultValue(instance: Instance, { name, types, options }: DeclaredProp, props: Data): unknown {
  const { default: factory } = options
  if (!isFunction(factory) || options.skipFactory || (types?.length === 1 && types[0] === Function)) return factory
  const made = (instance.propDefaults ??= {})
  if (!hasOwn(made, name)) {
    made[name] = runInInstance(instance, () =>
      callWithErrorHandling(factory, instance, ErrorCodes.SETUP_FUNCTION, [props]),
    )
  }
  return made[name]
}
