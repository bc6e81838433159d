/** The directives that `v-model` on a form control compiles to. */
import type { ObjectDirective, VNode } from '@vuelo/runtime-core'
import { type Loose, modelProps } from '@vuelo/shared'
import { checkbox, radio, select } from './model/choices'
import { type ControlKind, modelDirective } from './model/control'
import { textField } from './model/text'

const onServer: ObjectDirective['getSSRProps'] = ({ value }, vnode) =>
  vnode?.type === 'select' ? undefined : modelProps(vnode?.props ?? {}, value)

function directive(kindOf: (vnode: VNode) => ControlKind<never>, deep: boolean): ObjectDirective {
  return { ...modelDirective(kindOf, deep), getSSRProps: onServer }
}

/** `v-model` for text inputs and text areas, with `.lazy`, `.trim` and `.number`. */
export const vModelText: ObjectDirective<HTMLInputElement, Loose, 'lazy' | 'trim' | 'number'> =
  /* @__PURE__ */ directive(() => textField, false)

/** `v-model` for a checkbox: a boolean, `true-value` and `false-value`, or membership of an array or Set. */
export const vModelCheckbox: ObjectDirective<HTMLInputElement> = /* @__PURE__ */ directive(() => checkbox, true)

/** `v-model` for a radio button. */
export const vModelRadio: ObjectDirective<HTMLInputElement> = /* @__PURE__ */ directive(() => radio, false)

/** `v-model` for a select, single or multiple, with `.number`. */
export const vModelSelect: ObjectDirective<HTMLSelectElement, Loose, 'number'> = /* @__PURE__ */ directive(
  () => select,
  true,
)

/** `v-model` for an input whose `type` is bound. */
export const vModelDynamic: ObjectDirective = /* @__PURE__ */ directive(({ type, props }) => {
  if (type === 'select') return select
  const inputType: unknown = type === 'textarea' ? undefined : props?.type
  return inputType === 'checkbox' ? checkbox : inputType === 'radio' ? radio : textField
}, false)
