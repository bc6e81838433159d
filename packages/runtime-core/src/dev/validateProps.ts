/** Checks props against their declarations. Development only. */
import { shallowReadonly } from '@vuelo/reactivity'
import { isArray, isFunction, isObject, typeName } from '@vuelo/shared'
import { callWithErrorHandling, ErrorCodes } from '../errorHandling'
import type { Data, DeclaredProp, Instance } from '../model'
import { warnOnce } from './warning'

const PRIMITIVES = ['String', 'Number', 'Boolean', 'Function', 'Symbol', 'BigInt']

export function validateProps(instance: Instance, props: Data, passed: string[]): void {
  for (const prop of instance.declarations.props.values()) {
    const problem = callWithErrorHandling(findProblem, instance, ErrorCodes.SETUP_FUNCTION, [
      prop,
      props,
      passed.includes(prop.name),
    ])
    if (problem) warnOnce(instance, problem as string)
  }
}

function findProblem({ name, types, options }: DeclaredProp, props: Data, isPassed: boolean): string | undefined {
  const value = props[name]
  if (options.required && !isPassed) return `Missing required prop: "${name}".`
  if (value == null && !options.required) return
  if (types && !options.skipCheck && !types.some(type => isOfType(value, type))) {
    const expected = types.map(type => type?.name ?? 'null').join(' | ')
    return `Invalid prop: type check failed for prop "${name}". Expected ${expected}, got ${typeName(value)}.`
  }
  if (options.validator && !options.validator(value, shallowReadonly({ ...props })))
    return `Invalid prop: its validator refused prop "${name}".`
}

function isOfType(value: unknown, type: unknown): boolean {
  // `{} as PropType<User>` is a way to write `Object`.
  if (!isFunction(type)) return isArray(type) ? isArray(value) : isObject(type) ? isObject(value) : value === type
  if (type.name === 'Object') return isObject(value)
  if (type.name === 'Array') return isArray(value)
  return (PRIMITIVES.includes(type.name) && typeof value === type.name.toLowerCase()) || value instanceof type
}
