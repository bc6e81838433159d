/** Finds registered components and directives by the names that templates use. */
import { camelize, capitalize, hasOwn, isString, type Loose } from '@vuelo/shared'
import { currentInstance, renderingInstance } from '../current'
import type { Directive, Instance } from '../model'
import { componentName, warnOnce } from '../dev/warning'
import { Comment, type VNodeTypes } from './vnode'

/** The template's component comes first: an app may be mounted from within another component's hook. */
const author = (): Instance | null => renderingInstance() ?? currentInstance()

/** The component registered under `name`. An unknown name is warned of, and rendered as a tag. */
export function resolveComponent(name: string, maybeSelf?: boolean): Loose {
  const found = findComponent(name) ?? (maybeSelf ? author()?.type : undefined)
  if (__DEV__ && !found) warnOnce(author(), `Failed to resolve component: ${name}. Import or register it.`)
  return found ?? name
}

/** What `<component :is>` renders: a component, a tag, or nothing. */
export function resolveDynamicComponent(component: unknown): VNodeTypes {
  return (isString(component) && findComponent(component)) || component || Comment
}

/** The directive registered under `name`. */
export function resolveDirective(name: string): Directive | undefined {
  const found = findRegistered('directives', name) as Directive | undefined
  if (__DEV__ && !found) warnOnce(author(), `Failed to resolve directive: ${name}. Import or register it.`)
  return found
}

function findComponent(name: string): VNodeTypes | undefined {
  const self = author()?.type
  const pascalName = capitalize(camelize(name))
  if (self && [name, camelize(name), pascalName].includes(componentName(self)!)) return self
  return findRegistered('components', name) as VNodeTypes | undefined
}

function findRegistered(registry: 'components' | 'directives', name: string): unknown {
  const instance = author()
  for (const assets of [instance?.declarations.options[registry], instance?.appContext[registry]]) {
    if (!assets) continue
    for (const spelling of [name, camelize(name), capitalize(camelize(name))])
      if (hasOwn(assets, spelling)) return assets[spelling]
  }
}
