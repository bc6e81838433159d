/** Finds registered components and directives by the names that templates use. */
import { cached, camelize, capitalize, isFunction, isHtmlTag, isString, type Loose } from '@vuelo/shared'
import { currentInstance, renderingInstance } from '../current'
import type { Data, Directive, Instance } from '../model'
import { warn, warnOnce } from '../dev/warning'
import { blockDepth, isTrackingBlocks } from './block'
import { Comment, type VNodeTypes } from './vnode'

/** The template's component comes first: an app may be mounted from within another component's hook. */
const author = (): Instance | null => renderingInstance() ?? currentInstance()

/** The component registered under `name`. An unknown name is warned of, and rendered as a tag. */
export function resolveComponent(name: string, maybeSelf?: boolean): Loose {
  if (__DEV__ && !author()) warn(`resolveComponent("${name}") was called outside setup() and render functions.`)
  const found = findSelf(name) ?? findRegistered('components', name) ?? (maybeSelf ? author()?.type : undefined)
  if (__DEV__ && !found && author()) warnOnce(author(), `Failed to resolve component: ${name}. Import or register it.`)
  return found ?? name
}

/** What `<component :is>` renders: a component, a tag, or nothing. */
export function resolveDynamicComponent(component: unknown): VNodeTypes {
  if (!isString(component)) return component || Comment
  // As the root of Button's template, "button" means the element. Anywhere else "menu" may be Menu's next level.
  const found =
    (isHtmlTag(component) && isAtTemplateRoot() ? undefined : findSelf(component)) ??
    findRegistered('components', component)
  return found || component
}

/** A template that is compiled for a server opens no blocks. */
const isAtTemplateRoot = (): boolean =>
  (blockDepth() === 1 && isTrackingBlocks()) || !!author()?.server?.output?.isEmpty

/** The directive registered under `name`. */
export function resolveDirective(name: string): Directive | undefined {
  const found = findRegistered('directives', name) as Directive | undefined
  if (__DEV__ && !found) warnOnce(author(), `Failed to resolve directive: ${name}. Import or register it.`)
  return found
}

const spellingsOf = /* @__PURE__ */ cached(name => [name, camelize(name), capitalize(camelize(name))])

/** Only by a name that its author gave it. One that comes from its file may be that of what it wraps. */
function findSelf(name: string): VNodeTypes | undefined {
  const self = author()?.type
  const ownName = self && ((isFunction(self) && self.displayName) || self.name)
  return ownName && spellingsOf(name).includes(ownName) ? self : undefined
}

function findRegistered(registry: 'components' | 'directives', name: string): unknown {
  const instance = author()
  return instance && (findIn(instance[registry], name) ?? findIn(instance.appContext[registry], name))
}

function findIn(assets: Data | undefined, name: string): unknown {
  if (!assets) return
  for (const spelling of spellingsOf(name))
    if (assets[spelling] && !(spelling in Object.prototype)) return assets[spelling]
}
