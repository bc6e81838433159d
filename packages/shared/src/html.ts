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
export function isAttributeValue(value: unknown): value is string | number | boolean | bigint {
  return (
    typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint'
  )
}

const ATTRIBUTE_NAMES: Record<string, string | undefined> = /* @__PURE__ */ Object.setPrototypeOf(
  { className: 'class', htmlFor: 'for', httpEquiv: 'http-equiv', acceptCharset: 'accept-charset' },
  null,
)

/** The attribute that stands for a prop of an HTML element. */
export const toAttributeName = (prop: string): string => ATTRIBUTE_NAMES[prop] ?? prop.toLowerCase()

const HTML_TAGS = /* @__PURE__ */ (() =>
  new Set(
    (
      'a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption cite code col ' +
      'colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure footer form h1 h2 ' +
      'h3 h4 h5 h6 head header hgroup hr html i iframe img input ins kbd label legend li link main map mark math menu ' +
      'meta meter nav noscript object ol optgroup option output p picture pre progress q rp rt ruby s samp script search ' +
      'section select slot small source span strong style sub summary sup svg table tbody td template textarea tfoot th ' +
      'thead time title tr track u ul var video wbr'
    ).split(' '),
  ))()

/** Whether the HTML standard has an element of this name. */
export const isHtmlTag = (name: string): boolean => HTML_TAGS.has(name)

/** Whether the parser reads all that is in the element as text, comments included. */
export const holdsOnlyText = (tag: string): boolean =>
  tag === 'style' || tag === 'script' || tag === 'textarea' || tag === 'title'

/** A style sheet has entities only within SVG. So what could begin a tag or an entity gets the escape of CSS. */
export const escapeStyleSheet = (css: string): string =>
  css.replace(/<(?=[a-z/!?]|$)|&(?=#?\w{1,32};)/gi, char => (char === '<' ? '\\3c ' : '\\26 '))
