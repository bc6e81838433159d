/** Keeps users' text from being read as markup. */

const SPECIAL = /["&'<>]/
const ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;', "'": '&#39;', '<': '&lt;', '>': '&gt;' }

/** For text and for attribute values. */
export function escapeHtml(text: string): string {
  const first = text.search(SPECIAL)
  if (first < 0) return text
  // A plain loop: a replacer function costs a call into JavaScript for every match.
  let escaped = ''
  let copied = 0
  for (let index = first; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code !== 34 && code !== 38 && code !== 39 && code !== 60 && code !== 62) continue
    escaped += text.slice(copied, index) + ENTITIES[text[index]]
    copied = index + 1
  }
  return escaped + text.slice(copied)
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

// eslint-disable-next-line no-control-regex -- Control characters are among what is being refused.
const UNSAFE_IN_NAME = /[\0-\x20\x7f"'<>/=]/

export const isSafeName = (name: string): boolean => name !== '' && !UNSAFE_IN_NAME.test(name)
