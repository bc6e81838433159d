/** Warns of names that a template could not reach. Development only. */
import { toRaw } from '@vuelo/reactivity'
import { isArray, isHtmlTag, isObject, isReservedProp, isString } from '@vuelo/shared'
import type { AppConfig, Definition, Instance } from '../model'
import { warnAbout, warnOnce } from './warning'

const BUILT_IN_DIRECTIVES = /^(bind|cloak|else|else-if|for|html|if|memo|model|on|once|pre|show|slot|text)$/

export function findNameProblem(kind: 'component' | 'directive', name: string, config: AppConfig): string | undefined {
  if (kind === 'directive')
    return BUILT_IN_DIRECTIVES.test(name) ? `v-${name} is built in. Rename the directive.` : undefined
  // Vue's compiler does not know `<search>` as an element, so a template reaches a component of that name.
  const isTaken = name === 'slot' || name === 'component' || (name !== 'search' && config.isNativeTag?.(name))
  return isTaken ? `<${name}> is a native or built-in tag. Rename the component.` : undefined
}

export function checkDefinition(instance: Instance): void {
  const { type, appContext } = instance
  // Its own name hides no tag of HTML, since `<component is>` knows those.
  const isNameAtRisk = type.name && typeof type !== 'function' && appContext.config.isNativeTag !== isHtmlTag
  const problems = [
    ...[...(isNameAtRisk ? [type.name!] : []), ...Object.keys(type.components ?? {})].map(name =>
      findNameProblem('component', name, appContext.config),
    ),
    ...Object.keys(type.directives ?? {}).map(name => findNameProblem('directive', name, appContext.config)),
    ...findPropProblems(type),
  ]
  for (const problem of problems) if (problem) warnOnce(instance, problem, type)
}

function findPropProblems({ props }: Definition): string[] {
  if (props == null) return []
  if (!isObject(props)) return ['The props option is a list of names, or an object.']
  return (isArray(props) ? props : Object.keys(props)).flatMap(name => {
    if (!isString(name)) return `A list of props holds their names, not ${String(name)}.`
    return name[0] === '$' || isReservedProp(name) ? `"${name}" is reserved, and cannot be a prop.` : []
  })
}

export function checkBindingNames(instance: Instance, bindings: object): void {
  for (const name of Object.keys(toRaw(bindings))) {
    if (name[0] === '$' || name[0] === '_')
      warnAbout(instance, `setup() returned "${name}". Names that begin with $ or _ are kept for the runtime.`)
  }
}
