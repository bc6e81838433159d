/**
 * `v-model` for form controls.
 *
 * Invariant: what a user is in the middle of typing, or has entered before hydration, is never overwritten.
 */
import { type DirectiveBinding, nextTick, type ObjectDirective, type VNode, warn } from '@vuelo/runtime-core'
import {
  type AnyFunction,
  isArray,
  isSet,
  type Loose,
  looseEqual,
  looseIncludes,
  looseIndexOf,
  looseToNumber,
  modelProps,
} from '@vuelo/shared'
import type { BoundValues } from '../props/patchProp'

interface Control extends BoundValues {
  /** The vnode's `onUpdate:modelValue`. */
  _assign?: AnyFunction | AnyFunction[]
  _model?: unknown
  _isComposing?: boolean
  /** The value that a select has just sent, and so already shows. */
  _sent?: { value: unknown }
}

type Input = HTMLInputElement & Control
type Select = HTMLSelectElement & Control

function connect(el: Control, { value }: DirectiveBinding, vnode: VNode): void {
  el._assign = vnode.props?.['onUpdate:modelValue']
  el._model = value
}

function assign(el: Control, value: unknown): void {
  for (const listener of [el._assign ?? []].flat()) listener(value)
}

const boundValue = (el: (HTMLInputElement | HTMLOptionElement) & BoundValues): unknown =>
  '_value' in el ? el._value : el.value

function parseText(el: Input, { trim, number }: DirectiveBinding['modifiers']): unknown {
  const text = trim ? el.value.trim() : el.value
  return number || el.type === 'number' ? looseToNumber(text) : text
}

/** `v-model` for text inputs and text areas, with `.lazy`, `.trim` and `.number`. */
export const vModelText: ObjectDirective<Input, Loose, 'lazy' | 'trim' | 'number'> = {
  created(el, binding, vnode) {
    const { modifiers } = binding
    const send = (): unknown => el._isComposing || assign(el, parseText(el, modifiers))
    connect(el, binding, vnode)
    el.addEventListener(modifiers.lazy ? 'change' : 'input', send)
    if (modifiers.trim || modifiers.number)
      el.addEventListener('change', () => (el.value = String(parseText(el, modifiers))))
    if (
      el.isConnected &&
      /^(text|search|url|tel|email|password|textarea)$/.test(el.type) &&
      el.value !== el.defaultValue.replace(el.type === 'textarea' ? /\r/g : /[\r\n]/g, '')
    ) {
      el._sent = { value: el.value }
    }
    if (modifiers.lazy) return
    el.addEventListener('compositionstart', () => (el._isComposing = true))
    // Some browsers end a composition with only a `change`, when the focus leaves.
    for (const type of ['compositionend', 'change']) {
      el.addEventListener(type, () => {
        if (!el._isComposing) return
        el._isComposing = false
        el.dispatchEvent(new Event('input'))
      })
    }
  },

  // After the props, since `min` and `max` limit the value of a range.
  mounted(el, { value, modifiers }) {
    if (el._sent) assign(el, parseText(el, modifiers))
    else el.value = String(value ?? '')
  },

  beforeUpdate(el, binding, vnode) {
    const { value, oldValue, modifiers } = binding
    connect(el, binding, vnode)
    if (el._isComposing || el.value === String(value ?? '')) return
    // "1.0" on the way to "1.05" already stands for 1, and so does "a " for "a".
    const isEditing = (el.getRootNode() as Document).activeElement === el
    const standsForValue =
      parseText(el, isEditing ? modifiers : { number: modifiers.number }) === value && !/^0\d/.test(el.value)
    if (!standsForValue && !(isEditing && modifiers.lazy && value === oldValue)) el.value = String(value ?? '')
  },

  getSSRProps: ({ value }) => ({ value }),
}

function checkboxValue(el: Input, isChecked: boolean): unknown {
  const key = isChecked ? '_trueValue' : '_falseValue'
  return key in el ? el[key] : (el.getAttribute(`${isChecked}-value`) ?? isChecked)
}

function sendCheckbox(el: Input): void {
  const { _model: model, checked } = el
  const value = boundValue(el)
  if (!isArray(model) && !isSet(model)) return assign(el, checkboxValue(el, checked))
  if (checked === looseIncludes(model, value)) return
  const members = [...model]
  if (checked) members.push(value)
  else members.splice(isSet(model) ? members.indexOf(value) : looseIndexOf(members, value), 1)
  assign(el, isSet(model) ? new Set(members) : members)
}

/** A checkbox and a radio button differ only in how they send their state, and how they find it in the model. */
function checkable(
  send: (el: Input) => void,
  isChecked: (el: Input, model: unknown, value: unknown) => boolean,
): ObjectDirective<Input> {
  const show = (el: Input, { value }: DirectiveBinding, { props }: VNode): void => {
    el.checked = isChecked(el, value, props && 'value' in props ? props.value : el.value)
  }
  return {
    // The model can be an array or a Set that changes in place.
    deep: true,
    created(el, binding, vnode) {
      connect(el, binding, vnode)
      el.addEventListener('change', () => send(el))
    },
    mounted: (el, binding, vnode) => (el.checked !== el.defaultChecked ? send(el) : show(el, binding, vnode)),
    beforeUpdate(el, binding, vnode, old) {
      connect(el, binding, vnode)
      // A render between the click and its `change` event must not undo the click.
      const { value, oldValue } = binding
      if (value !== oldValue || isArray(value) || isSet(value) || vnode.props?.value !== old.props?.value)
        show(el, binding, vnode)
    },
    getSSRProps: ({ value }, vnode) => modelProps(vnode?.props ?? {}, value),
  }
}

/** `v-model` for a checkbox: a boolean, `true-value` and `false-value`, or membership of an array or Set. */
export const vModelCheckbox = /* @__PURE__ */ checkable(sendCheckbox, (el, model, value) =>
  isArray(model) || isSet(model) ? looseIncludes(model, value) : looseEqual(model, checkboxValue(el, true)),
)

/** `v-model` for a radio button. */
export const vModelRadio = /* @__PURE__ */ checkable(
  el => el.checked && assign(el, boundValue(el)),
  (_el, model, value) => looseEqual(model, value),
)

function showSelection(el: Select, { value: model }: DirectiveBinding): void {
  if (!el.multiple) {
    const index = [...el.options].findIndex(option => looseEqual(boundValue(option), model))
    if (el.selectedIndex !== index) el.selectedIndex = index
  } else if (isArray(model) || isSet(model)) {
    for (const option of el.options) option.selected = looseIncludes(model, boundValue(option))
  } else if (__DEV__) warn('v-model on <select multiple> needs an array or a Set.')
}

/** `v-model` for a select, single or multiple, with `.number`. */
export const vModelSelect: ObjectDirective<Select, Loose, 'number'> = {
  deep: true,
  created(el, binding, vnode) {
    connect(el, binding, vnode)
    el.addEventListener('change', () => {
      const values = [...el.options]
        .filter(option => option.selected)
        .map(boundValue)
        .map(value => (binding.modifiers.number ? looseToNumber(value) : value))
      const value = el.multiple ? (isSet(el._model) ? new Set(values) : values) : values[0]
      el._sent = { value }
      assign(el, value)
      void nextTick(() => (el._sent = undefined))
    })
  },
  // After the options have been rendered.
  mounted: showSelection,
  beforeUpdate: connect,
  updated(el, binding) {
    if (!el._sent || !looseEqual(el._sent.value, binding.value)) showSelection(el, binding)
  },
}

function directiveFor({ type, props }: VNode): ObjectDirective {
  if (type === 'select') return vModelSelect
  return type === 'input' && props?.type === 'checkbox'
    ? vModelCheckbox
    : type === 'input' && props?.type === 'radio'
      ? vModelRadio
      : vModelText
}

/** `v-model` for an input whose `type` is bound. */
export const vModelDynamic: ObjectDirective = {
  created: (el, binding, vnode) => directiveFor(vnode).created!(el, binding, vnode, null),
  mounted: (el, binding, vnode) => directiveFor(vnode).mounted!(el, binding, vnode, null),
  beforeUpdate: (el, binding, vnode, old) => directiveFor(vnode).beforeUpdate!(el, binding, vnode, old),
  updated: (el, binding, vnode, old) => directiveFor(vnode).updated?.(el, binding, vnode, old),
  getSSRProps: (binding, vnode) => directiveFor(vnode).getSSRProps?.(binding, vnode),
}
