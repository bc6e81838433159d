/** Converts between the spellings of props, events and attributes. */

/** The same few names are converted on every render. The cache is bounded, since names can come from data. */
export function cached<T>(convert: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>()
  return name => {
    let result = cache.get(name)
    if (result === undefined) {
      if (cache.size >= 5000) cache.clear()
      cache.set(name, (result = convert(name)))
    }
    return result
  }
}

/** `my-prop` becomes `myProp`. */
export const camelize = /* @__PURE__ */ cached(name =>
  name.replace(/-(\w)/g, (_match, letter: string) => letter.toUpperCase()),
)

/** `myProp` becomes `my-prop`. */
export const hyphenate = /* @__PURE__ */ cached(name => name.replace(/\B[A-Z]/g, '-$&').toLowerCase())

export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

/** `click` becomes `onClick`. */
export const toHandlerKey = /* @__PURE__ */ cached(event => (event ? `on${capitalize(event)}` : ''))

/** Whether a prop is a listener: `on`, followed by anything but a lowercase letter. */
export function isHandlerKey(key: string): boolean {
  if (key.charCodeAt(0) !== 111 || key.charCodeAt(1) !== 110) return false
  const third = key.charCodeAt(2)
  return third < 97 || third > 122
}

const VNODE_HOOK = /^onVnode(Before(Mount|Update|Unmount)|Mounted|Updated|Unmounted)$/

/** Whether a prop is for the renderer, and never reaches an element or a component. */
export function isReservedProp(key: string): boolean {
  return (
    key === 'key' ||
    key === 'ref' ||
    key === 'ref_for' ||
    key === 'ref_key' ||
    key === '' ||
    (key.length > 7 && key.startsWith('onVnode') && VNODE_HOOK.test(key))
  )
}

/** Props, events and injections may be declared by a list of names, or by an object. This gives the object. */
export function toDeclarations(names: readonly string[] | Record<string, unknown>): Record<string, unknown> {
  return Array.isArray(names) ? Object.fromEntries(names.map(name => [name, null])) : (names as Record<string, unknown>)
}
