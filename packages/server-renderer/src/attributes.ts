/** Writes props as attributes. Most of these are called by compiled templates. */
import { type Data, type Directive, type Instance, mergeProps, warn } from '@vuelo/runtime-core'
import {
  cached,
  isAttributeValue,
  isBooleanAttribute,
  isFunction,
  isHandlerKey,
  isPresent,
  isReservedProp,
  isString,
  looseIncludes,
  modelProps,
  normalizeClass,
  normalizeStyle,
  stringifyStyle,
  toAttributeName,
  toCssVariable,
} from '@vuelo/shared'
import { escapeHtml, isSafeName } from './escape'

/** Elements whose attributes are case-sensitive, as far as they can be told by name. */
const SVG_TAGS =
  /^(svg|g|defs|use|symbol|marker|mask|pattern|path|rect|circle|ellipse|line|poly(line|gon)|text|textPath|tspan|image|view|filter|stop|set|switch|mpath|desc|metadata|clipPath|foreignObject|(linear|radial)Gradient|animate\w*|fe[A-Z]\w+)$/

/** All the attributes for a set of props, each with a space before it. */
export function ssrRenderAttrs(props: Data | null | undefined, tag?: string): string {
  let html = ''
  for (const key in props) {
    const value = props[key]
    if (key === 'class') html += ` class="${ssrRenderClass(value)}"`
    else if (key === 'className') html += value == null ? '' : ssrRenderAttr('class', String(value))
    else if (key === 'style') html += ` style="${ssrRenderStyle(value)}"`
    else if (isAttribute(key) && (key !== 'value' || tag !== 'textarea'))
      html += ssrRenderDynamicAttr(key[0] === '^' ? key.slice(1) : key, value, tag)
  }
  return html
}

const isAttribute = /* @__PURE__ */ cached(
  key => !isReservedProp(key) && !isHandlerKey(key) && key !== 'innerHTML' && key !== 'textContent' && key[0] !== '.',
)

const describeKey = /* @__PURE__ */ cached(key => ({ name: toAttributeName(key), isSafe: isSafeName(key) }))

const openingOf = /* @__PURE__ */ cached(name => ` ${name}="`)

/** One attribute whose name comes from data. A name that could break out of the tag is refused. */
export function ssrRenderDynamicAttr(key: string, value: unknown, tag?: string): string {
  if (!isAttributeValue(value)) return ''
  const described = describeKey(key)
  const keepsCase = described.name !== key && tag && (tag.includes('-') || SVG_TAGS.test(tag))
  const name = keepsCase ? key : described.name
  if (isBooleanAttribute(name, value)) return isPresent(value) ? ` ${name}` : ''
  if (described.isSafe) return value === '' ? ` ${name}` : ssrRenderAttr(name, value)
  if (__DEV__) warn(`The unsafe attribute name ${JSON.stringify(name)} was left out.`)
  else console.warn(`The unsafe attribute name ${JSON.stringify(name)} was left out.`)
  return ''
}

/** One attribute whose name is written in a template. */
export function ssrRenderAttr(name: string, value: unknown): string {
  return isAttributeValue(value) ? `${openingOf(name)}${isString(value) ? escapeHtml(value) : value}"` : ''
}

/** The value of a `class` attribute. */
export function ssrRenderClass(value: unknown): string {
  return escapeHtml(normalizeClass(value))
}

/** The value of a `style` attribute. */
export function ssrRenderStyle(value: unknown): string {
  const style = normalizeStyle(value)
  if (style === undefined || isString(style)) return escapeHtml(style ?? '')
  const resolved: Data = {}
  // The compiler marks the variables of `v-bind()` in CSS with a colon.
  for (const name in style) {
    if (name.startsWith(':--')) resolved[name.slice(1)] = toCssVariable(style[name])
    else resolved[name] = style[name]
  }
  return escapeHtml(stringifyStyle(resolved))
}

/** Whether an array or Set that is a model holds the value. */
export function ssrLooseContain(model: unknown[] | Set<unknown>, value: unknown): boolean {
  return looseIncludes(model, value)
}

/** The attribute that shows a model in a checkbox, or in an input whose `type` is bound. */
export function ssrRenderDynamicModel(type: unknown, model: unknown, value: unknown, ...trueValue: [unknown?]): string {
  const props = modelProps({ type, value, ...(trueValue.length > 0 && { 'true-value': trueValue[0] }) }, model)
  return props?.checked ? ' checked' : ssrRenderAttr('value', props?.value)
}

/** The props that show a model in an input whose other props are all bound. */
export function ssrGetDynamicModelProps(props: Data | null | undefined, model: unknown): Data | null {
  return modelProps(props ?? {}, model) ?? null
}

/** The props that stand for a custom directive in a compiled template. */
export function ssrGetDirectiveProps(
  context: { $: Instance },
  dir: Directive | undefined,
  value?: unknown,
  arg?: string,
  modifiers: Record<string, boolean> = {},
): Data {
  if (!dir || isFunction(dir)) return {}
  const binding = { dir, instance: context.$.publicFace, value, oldValue: undefined, arg, modifiers }
  return mergeProps(dir.getSSRProps?.(binding, null!))
}
