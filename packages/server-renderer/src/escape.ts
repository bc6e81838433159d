/** Keeps users' text from being read as markup. */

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

/** A comment has no escapes, so what would end it is removed: repeatedly, since a removal can form a new end. */
export function escapeComment(text: string): string {
  for (let before = ''; text !== before;) {
    before = text
    text = text.replace(/^(?:-?>)+|<!--|--!?>|<!-$/g, '')
  }
  // These would be taken for the markers of a fragment.
  return text === '[' || text === ']' ? ` ${text}` : text
}

const UNSAFE_IN_NAME = /[\0-\x20\x7f"'<>/=]/

export const isSafeName = (name: string): boolean => name !== '' && !UNSAFE_IN_NAME.test(name)
