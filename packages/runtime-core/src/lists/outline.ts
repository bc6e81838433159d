/**
 * What the text of a compiled row or slot function tells. A template makes these functions anew at each render, so
 * their text is all that says whether two are the same, and which variables they use.
 */
import { type AnyFunction, cached } from '@vuelo/shared'

/** A variable that a function binds: one of its arguments, or with `member` a part of one. */
export interface Alias {
  name: string
  position: number
  member?: string | number
}

export interface Outline {
  /** Nothing if the function may bind more than its parameters show, or works them out. */
  aliases: Alias[] | undefined
  /** Whether its aliases are other than just its arguments. */
  takesApart: boolean
  /** Every name in its body that may be a variable. */
  words: Set<string>
  /** Whether it has a `v-once`, for which the compiler writes a `cacheIndex`. */
  hasOnce: boolean
  /** Whether each row that it has given was an element or a component. Nothing until it has given one. */
  isSolid: boolean | undefined
}

/** Up to the one expression that is returned. A transpiler puts variables of its own before that. */
const HEAD = /^(?:function\s*)?(?:\(([^()]*)\)|([\w$]+))\s*(?:=>\s*(?=[^\s{])|(?:=>\s*)?\{\s*return\b)/
/** A member keeps its dot, and so is no variable's name. */
const WORD = /\.\.\.|\.?[\p{ID_Continue}$\\]+/gu
const NAME = /^[\p{ID_Continue}$]+$/u

const outlineOfText = /* @__PURE__ */ cached((text): Outline => {
  const head = HEAD.exec(text)
  const words = new Set(text.slice(head?.[0].length).match(WORD))
  const aliases = head ? aliasesIn(head[1] ?? head[2]) : undefined
  return {
    aliases,
    takesApart: !!aliases && /[{[]/.test(head![1]),
    words,
    hasOnce: words.has('.cacheIndex'),
    isSolid: undefined,
  }
})

/** The same object for functions with the same text. */
export const outlineOf = (fn: AnyFunction): Outline => outlineOfText(fn.toString())

export const usesArgument = ({ aliases, words }: Outline, position: number): boolean =>
  aliases?.some(alias => alias.position === position && words.has(alias.name)) ?? true

function aliasesIn(parameters: string): Alias[] | undefined {
  const aliases =
    parameters
      .replace(/\s/g, '')
      .match(/\{.*?\}|\[.*?\]|[^,]+/g)
      ?.flatMap(aliasesOf) ?? []
  // Defaults, rests and nested patterns leave their punctuation in a name.
  return aliases.every(({ name, member = 0 }) => NAME.test(name) && NAME.test(String(member))) ? aliases : undefined
}

function aliasesOf(parameter: string, position: number): Alias[] {
  if (!/^[{[]/.test(parameter)) return [{ name: parameter, position }]
  const parts = parameter.slice(1, -1).split(',')
  return parts.flatMap((part, index) => {
    const [member, name = member] = part.split(':')
    return part ? { name, position, member: parameter[0] === '[' ? index : member } : []
  })
}
