/** Keeps users' text from being read as markup. */

import { escapeStyleSheet } from '@vuelo/shared'

const SPECIAL = /["&'<>]/
function entityFor(code: number): string | undefined {
  switch (code) {
    case 34:
      return '&quot;'
    case 38:
      return '&amp;'
    case 39:
      return '&#39;'
    case 60:
      return '&lt;'
    case 62:
      return '&gt;'
  }
}

/** For text and for attribute values. */
export function escapeHtml(text: string): string {
  // Starting the pattern costs more than looking through a short text.
  if (text.length > 24 && !SPECIAL.test(text)) return text
  // A plain loop: a replacer function costs a call into JavaScript for every match.
  let escaped = ''
  let copied = 0
  for (let index = 0; index < text.length; index++) {
    const entity = entityFor(text.charCodeAt(index))
    if (entity === undefined) continue
    escaped += text.slice(copied, index) + entity
    copied = index + 1
  }
  return copied === 0 ? text : escaped + text.slice(copied)
}

/** What the HTML standard forbids anywhere in a comment's text, and what it forbids at its start. */
const NOT_IN_COMMENT = ['<!--', '--!>', '-->']
const NOT_AT_START = ['>', '->']

/** A comment has no escapes, so each forbidden run is taken back as it forms, also out of what a removal has joined. */
export function escapeComment(text: string): string {
  // These would be taken for the markers of a fragment or a teleport.
  const unmark = (safe: string): string => (/^(\[$|\]$|teleport )/.test(safe) ? ` ${safe}` : safe)
  if (!/[<>]/.test(text)) return unmark(text)
  const kept: string[] = []
  for (const char of text) {
    kept.push(char)
    const tail = kept.slice(-4).join('')
    kept.length -=
      (NOT_IN_COMMENT.find(run => tail.endsWith(run)) ?? NOT_AT_START.find(run => tail === run))?.length ?? 0
  }
  // With the comment's own end, this would make a start.
  while (kept.slice(-3).join('') === '<!-') kept.length -= 3
  return unmark(kept.join(''))
}

const ENTITIES: Record<string, string> = { '&quot;': '"', '&amp;': '&', '&#39;': "'", '&lt;': '<', '&gt;': '>' }

type Language = 'css' | 'json' | undefined

export function languageOf(tag: string, type: unknown): Language {
  if (tag === 'style') return 'css'
  return tag === 'script' && /json$|^importmap$|^speculationrules$/.test(String(type)) ? 'json' : undefined
}

/** Turns rendered HTML into the content of an element in which the parser sees only text. */
export function toElementText(html: string, language: Language): string {
  const text = html.replace(/<!--[^]*?-->/g, '')
  if (!language) return text
  // Neither language has entities, but each has an escape of its own.
  const plain = text.replace(/&(quot|amp|#39|lt|gt);/g, entity => ENTITIES[entity])
  return language === 'json' ? plain.replaceAll('<', '\\u003c') : escapeStyleSheet(plain)
}

const UNSAFE_IN_NAME = /[\0-\x20\x7f"'<>/=]/

export const isSafeName = (name: string): boolean => name !== '' && !UNSAFE_IN_NAME.test(name)
