/** Facts about HTML that the client and the server must agree on. */

const BOOLEAN_ATTRIBUTES = /* @__PURE__ */ (() =>
  new Set(
    (
      'allowfullscreen async autofocus autoplay checked controls default defer disabled disablepictureinpicture ' +
      'disableremoteplayback formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open ' +
      'playsinline readonly required reversed scoped seamless selected webkitdirectory'
    ).split(' '),
  ))()

/** Whether only the attribute's presence counts. `hidden` is one, except when it is given a keyword. */
export function isBooleanAttribute(name: string, value: unknown): boolean {
  return BOOLEAN_ATTRIBUTES.has(name) && !(name === 'hidden' && typeof value === 'string')
}

/** Whether a boolean attribute with this value is present. The empty string is how markup says yes. */
export const isPresent = (value: unknown): boolean => !!value || value === ''

/** Whether a value can be written into an attribute on the server. */
export function isAttributeValue(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}

const ATTRIBUTE_NAMES: Record<string, string | undefined> = /* @__PURE__ */ Object.setPrototypeOf(
  { className: 'class', htmlFor: 'for', httpEquiv: 'http-equiv', acceptCharset: 'accept-charset' },
  null,
)

/** The attribute that stands for a prop of an HTML element. */
export const toAttributeName = (prop: string): string => ATTRIBUTE_NAMES[prop] ?? prop.toLowerCase()
