/** `v-model` for text inputs and text areas. */
import { isString, looseToNumber } from '@vuelo/shared'
import { isCustomElement } from '../../props/properties'
import type { Control, ControlKind } from './control'

/** Apps clear `composing`, as they do on Vue, to have the model follow an input method's every step. */
type Field = Control<HTMLInputElement & { composing?: boolean }>

const isNumeric = ({ el, binding, props }: Field): boolean =>
  binding.modifiers.number || (props?.type ?? el.type) === 'number'

function parse(field: Field, trims = field.binding.modifiers.trim): unknown {
  const { value } = field.el
  const text = trims ? value.trim() : value
  return isNumeric(field) ? looseToNumber(text) : text
}

/** A browser tidies a default value by the input's type and limits, so an untouched twin is asked for the result. */
function isEdited(el: HTMLInputElement): boolean {
  if (el.value === el.defaultValue) return false
  if (el.localName !== 'input')
    return el.localName === 'textarea' && el.value !== el.defaultValue.replace(/\r\n?/g, '\n')
  const twin = el.ownerDocument.createElement('input')
  for (const name of ['min', 'max', 'step', 'multiple', 'value', 'type'])
    if (el.hasAttribute(name)) twin.setAttribute(name, el.getAttribute(name)!)
  return el.value !== twin.value
}

function send(field: Field): void {
  field.entry = 'sent'
  field.assign(parse(field))
}

function listen(field: Field): void {
  const { el } = field
  const { lazy, trim } = field.binding.modifiers
  const endComposition = (): void => {
    if (!el.composing) return
    el.composing = false
    el.dispatchEvent(new Event('input'))
  }
  field.on('input', () => {
    if (lazy) field.entry = 'typing'
    else if (!el.composing) send(field)
  })
  field.on('change', () => {
    // Some browsers end a composition with only this, when the focus leaves.
    endComposition()
    if (trim || isNumeric(field)) el.value = parse(field) as string
    if (lazy) send(field)
  })
  // An entry that was typed and taken back brings no `change`.
  if (lazy) return field.on('blur', () => field.entry === 'typing' && (field.entry = undefined))
  field.on('compositionstart', () => (el.composing = true))
  field.on('compositionend', endComposition)
}

function show(field: Field): void {
  const { el, model, entry } = field
  // A web component's value may be of any type.
  const text = (isCustomElement(el) ? (model ?? '') : String(model ?? '')) as string
  const isNew = text !== field.shown
  if (el.composing) return
  field.shown = text
  if (entry === 'sent') field.entry = undefined
  if (el.value === text) return
  const hasFocus = (el.getRootNode() as Document).activeElement === el
  if (field.binding.modifiers.lazy && !isNew && entry !== 'sent' && (hasFocus || entry === 'typing')) return
  // "1.0" on the way to "1.05" already stands for 1, and so does "a " for "a".
  if (
    parse(field, hasFocus && field.binding.modifiers.trim) === model &&
    !(isString(el.value) && /^0\d/.test(el.value))
  )
    return
  el.value = text
  field.entry = undefined
}

export const textField: ControlKind<HTMLInputElement> = { isEdited, listen, send, show }
