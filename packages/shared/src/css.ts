/**
 * Reads and writes the text of a `style` attribute, by the rules of CSS Syntax Level 3.
 *
 * Invariant: each character is looked at once, since the text may be a user's.
 */
import { hyphenate } from './names'

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' }

/** The index of the first `closer` from `start` on that is not escaped, or the text's length. */
function findUnescaped(text: string, start: number, closer: string): number {
  while (start < text.length && text[start] !== closer) start += text[start] === '\\' ? 2 : 1
  return Math.min(start, text.length)
}

/** An address without quotes runs to its bracket, whatever is in it. */
function isBareUrl(text: string, bracket: number): boolean {
  if (!/(^|[^\w\x80-\uffff#@-])url$/i.test(text.slice(Math.max(bracket - 4, 0), bracket))) return false
  let next = bracket + 1
  while (/[ \t\n\r\f]/.test(text[next] ?? '')) next++
  return text[next] !== '"' && text[next] !== "'"
}

const SPELLED_URL = /(\\?u|\\0{0,4}[57]5\s{0,2})(\\?r|\\0{0,4}[57]2\s{0,2})(\\?l|\\0{0,4}[46]c\s{0,2})$/i

function isEscapedUrl(text: string, bracket: number): boolean {
  const before = text.slice(Math.max(bracket - 27, 0), bracket)
  return before.includes('\\') && !!SPELLED_URL.exec(before)?.[0].includes('\\')
}

/** Splits at each semicolon that ends a declaration, and drops comments. `isSound` is false if anything is left open. */
function scan(text: string): { parts: string[]; isSound: boolean } {
  const parts: string[] = []
  const closers: string[] = []
  let part = ''
  let isSound = true
  for (let index = 0, end; index < text.length; index = end + 1) {
    const char = text[(end = index)]
    const isComment = char === '/' && text[index + 1] === '*'
    if (isComment) end = text.indexOf('*/', index + 2) + 1 || text.length
    else if (char === '\\') end++
    else if (char === '"' || char === "'") end = findUnescaped(text, index + 1, char)
    else if (char === '(' && isBareUrl(text, index)) end = findUnescaped(text, index + 1, ')')
    else if (CLOSERS[char]) closers.push(CLOSERS[char])
    else if (char === closers.at(-1)) closers.pop()
    const token = text.slice(index, end + 1)
    // A line's end cuts a string short, and an escape in a function's name may spell `url`.
    if (end >= text.length || (char === '(' && isEscapedUrl(text, index)) || /^["'][^\n\r\f]*[\n\r\f]/.test(token))
      isSound = false
    if (char === ';' && closers.length === 0) {
      parts.push(part)
      part = ''
    } else if (!isComment) part += token
  }
  return { parts: [...parts, part], isSound: isSound && closers.length === 0 }
}

/** The declarations of a style's text, in order. A name may come twice, the first being a fallback. */
export function splitDeclarations(text: string): [name: string, value: string][] {
  return scan(text).parts.flatMap(part => {
    const colon = part.indexOf(':')
    return colon > 0 ? [[part.slice(0, colon).trim(), part.slice(colon + 1).trim()]] : []
  })
}

export const parseStyle = (text: string): Record<string, string> => Object.fromEntries(splitDeclarations(text))

/** Whether the text, written as a name or a value, can neither start another declaration nor swallow the next. */
export function staysInDeclaration(text: string): boolean {
  if (!/[;"'([{\\]|\/\*/.test(text)) return true
  const { parts, isSound } = scan(text)
  return isSound && parts.length === 1
}

/** `WebkitLineClamp` and `webkitLineClamp` both become `-webkit-line-clamp`. */
export function toCssName(name: string): string {
  if (name.startsWith('-')) return name
  const hyphenated = hyphenate(name)
  return name === 'cssFloat' ? 'float' : /^(webkit|moz|ms|o)-/.test(hyphenated) ? `-${hyphenated}` : hyphenated
}
