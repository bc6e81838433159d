/**
 * `v-model` for checkboxes, radio buttons and selects.
 *
 * Invariant: no choice is lost. A browser changes such a control before its `click` and `input` events, but the model
 * learns of it at `change`, and a listener of the first two may cause a render in between.
 */
import { nextTick, toRaw, warnOnce } from '@vuelo/runtime-core'
import { isArray, isIdentical, isObject, isSet, looseEqual, looseIncludes, standsFor } from '@vuelo/shared'
import type { Control, ControlKind } from './control'
import { isChoiceOverruled, noteChoice } from './overruling'

type Box = Control<HTMLInputElement>
type Select = Control<HTMLSelectElement>
type Group = unknown[] | Set<unknown>

const isGroup = (model: unknown): model is Group => isArray(model) || isSet(model)

let isChoosing = false
const sentEvents = /* @__PURE__ */ new WeakSet<Event>()

/** An ancestor's capturing listener comes before the control's own, so the event under way is asked too. */
function isChoiceUnderWay({ el }: Control): boolean {
  const event = el.ownerDocument.defaultView?.event
  if (isChoosing || !event) return isChoosing
  const { type = '' } = event.target as HTMLInputElement
  return /^(click|input|change)$/.test(event.type) && /^(checkbox|radio|select-)/.test(type) && !sentEvents.has(event)
}

function listenForChoice<El extends HTMLElement>(control: Control<El>, types: string[]): void {
  for (const type of types) {
    control.on(type, event => {
      isChoosing = true
      setTimeout(() => {
        isChoosing = false
        // The browser has taken the click back, and with it whatever a render had shown meanwhile.
        if (!event.defaultPrevented) return
        control.shown = undefined
        control.show()
      })
    })
  }
  control.on('change', event => {
    isChoosing = false
    sentEvents.add(event)
    control.kind!.send(control)
    noteChoice(control.owner)
  })
}

/** Whether to put `wanted` on show, although the control shows something else. */
function mayShow(control: Control<HTMLInputElement> | Select, wanted: unknown): boolean {
  const isNew = wanted !== control.shown
  control.shown = wanted
  return isNew || !isChoiceUnderWay(control as Control)
}

function checkable(send: (box: Box) => void, isChecked: (box: Box) => boolean): ControlKind<HTMLInputElement> {
  return {
    isEdited: el => el.checked !== el.defaultChecked,
    listen: box => listenForChoice(box, ['click', 'input']),
    send,
    show(box) {
      const wanted = isChecked(box)
      // A model that is yet to be given leaves a box as it was written.
      if (box.model === undefined && box.shown === undefined && box.el.type === 'checkbox' && box.el.defaultChecked)
        return
      // A single model that has not changed may be one that is saved first, so the user's tick stays meanwhile.
      const isDue =
        isGroup(box.model) || wanted !== box.shown || !Object.is(box.model, box.shownModel) || isChoiceOverruled()
      box.shownModel = box.model
      if (box.el.checked === wanted) box.shown = wanted
      else if (isDue && mayShow(box, wanted)) box.el.checked = wanted
    },
  }
}

function stateValue({ props }: Box, isChecked: boolean): unknown {
  const key = `${isChecked}-value`
  return props && key in props ? props[key] : isChecked
}

/** What a group's model has been replaced by, until the render that tells the other boxes. */
const successors = /* @__PURE__ */ new WeakMap<object, Group>()

function sendCheckbox(box: Box): void {
  const { model, el } = box
  if (!isGroup(model)) return box.assign(stateValue(box, el.checked))
  const value = box.valueIn(el)
  const latest = successors.get(toRaw(model)) ?? model
  if (el.checked === looseIncludes(latest, value)) return
  const members = [...latest]
  // Of objects that only look alike, the box's own is the one to go.
  const hasOwnObject = typeof value === 'object' && members.some(member => isIdentical(member, value))
  const next = el.checked
    ? [...members, value]
    : members.filter(member => !(hasOwnObject ? isIdentical(member, value) : standsFor(model, member, value)))
  const group = isSet(model) ? new Set(next) : next
  successors.set(toRaw(model), group)
  box.assign(group)
  void nextTick(() => successors.delete(toRaw(model)))
}

export const checkbox = /* @__PURE__ */ checkable(sendCheckbox, box =>
  isGroup(box.model)
    ? box.standsFor(box.el, value => looseIncludes(box.model as Group, value))
    : looseEqual(box.model, stateValue(box, true)),
)

export const radio: ControlKind<HTMLInputElement> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ checkable(
    box => box.assign(box.valueIn(box.el)),
    box => box.standsFor(box.el, value => looseEqual(box.model, value)),
  ),
  { showsAtOnce: true },
)

/** Of several options that match, the one that is the model itself comes first, and then the one that was picked. */
function indexOfModel(select: Select): number {
  const options = [...select.el.options]
  const { selectedIndex } = select.el
  for (const matches of [isIdentical, looseEqual]) {
    const isModel = (value: unknown): boolean => matches(value, select.model)
    if (selectedIndex >= 0 && select.standsFor(options[selectedIndex], isModel)) return selectedIndex
    const index = options.findIndex(option => select.standsFor(option, isModel))
    if (index >= 0) return index
  }
  return -1
}

/** In an array, an object such as an id picks the option that has its text. */
const isPicked = (model: Group, value: unknown): boolean =>
  looseIncludes(model, value) ||
  (isArray(model) &&
    !isObject(value) &&
    model.some(member => isObject(member) && member.toString?.() === String(value)))

function showSelection(select: Select): void {
  const { el, model } = select
  if (!el.multiple) {
    const index = indexOfModel(select)
    if (mayShow(select, el.options[index]) && el.selectedIndex !== index) el.selectedIndex = index
  } else if (isGroup(model)) {
    const options = [...el.options]
    const wanted = options.map(option => select.standsFor(option, value => isPicked(model, value)))
    if (!mayShow(select, wanted.join())) return
    options.forEach((option, index) => option.selected !== wanted[index] && (option.selected = wanted[index]))
  } else if (__DEV__) warnOnce(select.owner, 'v-model on <select multiple> needs an array or a Set.', el)
}

/** The option that a browser selects if no other is. */
const fallbackOf = (el: HTMLSelectElement): HTMLOptionElement | undefined =>
  [...el.options].find(option => !option.closest('option[disabled], optgroup[disabled]'))

/** Whether a script has added an option and selected it, as tag pickers do. */
function addsChoice(el: HTMLSelectElement, records: MutationRecord[]): boolean {
  const isChosen = (option: HTMLOptionElement): boolean =>
    option.selected && !('_value' in option) && (el.multiple || option.defaultSelected || option !== fallbackOf(el))
  return records.some(({ addedNodes }) => [...(addedNodes as NodeListOf<HTMLOptionElement>)].some(isChosen))
}

export const select: ControlKind<HTMLSelectElement> = {
  isEdited(el) {
    const options = [...el.options]
    if (el.multiple) return options.some(option => option.selected !== option.defaultSelected)
    const initial = options.filter(option => option.defaultSelected).at(-1) ?? fallbackOf(el)
    return el.selectedIndex >= 0 && options[el.selectedIndex] !== initial
  },
  listen(control) {
    listenForChoice(control, ['input'])
    // Options may come from a component or a slot, which renders without the select.
    const changes = { childList: true, subtree: true, characterData: true, attributeFilter: ['value'] }
    new MutationObserver(records => addsChoice(control.el, records) || control.show()).observe(control.el, changes)
  },
  send(control) {
    const { el, model } = control
    const values = [...el.options].filter(option => option.selected).map(option => control.valueIn(option))
    control.assign(el.multiple ? (isSet(model) ? new Set(values) : values) : values[0])
  },
  show: showSelection,
}
