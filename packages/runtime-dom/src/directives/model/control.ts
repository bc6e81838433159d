/**
 * What all kinds of `v-model` share: the latest binding of a control, and when to show it.
 *
 * Invariant: after a render a control shows its model, unless the user has entered something that the model has yet to take.
 */
import type { DirectiveBinding, ObjectDirective, VNode } from '@vuelo/runtime-core'
import { looseToNumber } from '@vuelo/shared'
import { type BoundValue, isCustomElement } from '../../props/properties'

type Choice = (HTMLInputElement | HTMLOptionElement) & BoundValue

/** One kind of control. */
export interface ControlKind<El extends HTMLElement = HTMLElement> {
  /** Whether the user has changed what a server rendered. */
  isEdited(el: El): boolean
  listen(control: Control<El>): void
  /** Hands what the control shows to the model. */
  send(control: Control<El>): void
  show(control: Control<El>): void
  /** It can be shown before the element has its props. */
  showsAtOnce?: boolean
}

/** Input masks look for the function under this name, to write the model. */
const ASSIGN = /* @__PURE__ */ Symbol('_assign')

export class Control<El extends HTMLElement = HTMLElement> {
  kind: ControlKind<El> | undefined = undefined
  binding!: DirectiveBinding
  props: VNode['props'] = null
  owner: VNode['ctx'] = null
  /** What `show` last made of the model, to tell a change of that from a mere render. */
  shown: unknown = undefined
  shownModel: unknown = undefined
  /** It holds an entry from before hydration. */
  isAhead = false
  /** The latest render has changed what showing depends on, so that has to be done once the props are set. */
  isDue = false
  /** Where a text field is between the user's first key and the next render. */
  entry: 'typing' | 'sent' | undefined = undefined
  private readonly listening = new Set<ControlKind<El>>()

  constructor(readonly el: El & { [ASSIGN]?: (value: unknown) => void }) {
    el[ASSIGN] = value => {
      for (const listener of [this.props?.['onUpdate:modelValue'] ?? []].flat()) listener(value)
    }
  }

  get model(): unknown {
    return this.binding.value
  }

  bind(kind: ControlKind<El>, binding: DirectiveBinding, { props, ctx }: VNode): void {
    this.owner = ctx
    if (this.kind !== kind) this.shown = undefined
    this.kind = kind
    this.binding = binding
    this.props = props
    if (this.listening.has(kind)) return
    this.listening.add(kind)
    kind.listen(this)
  }

  /** Adds a listener that rests while the input is of another type. */
  on(type: string, listener: (event: Event) => void): void {
    const { kind } = this
    this.el.addEventListener(type, event => this.kind === kind && listener(event))
  }

  assign(value: unknown): void {
    this.el[ASSIGN]!(value)
  }

  /** What a checkbox, a radio button or an option was given as its value. */
  givenTo(el: Choice): unknown {
    if (el === (this.el as HTMLElement) && this.props && 'value' in this.props) return this.props.value
    return '_value' in el ? el._value : el.value
  }

  /** What it hands to the model. */
  valueIn(el: Choice): unknown {
    return this.binding.modifiers.number ? looseToNumber(this.givenTo(el)) : this.givenTo(el)
  }

  /** With `.number`, the option "01" stands for 1 and for "01". */
  standsFor(el: Choice, matches: (value: unknown) => boolean): boolean {
    return matches(this.valueIn(el)) || (!!this.binding.modifiers.number && matches(this.givenTo(el)))
  }

  show(): void {
    if (!this.isAhead) this.kind!.show(this)
  }
}

const LIMITS = ['value', 'min', 'max', 'step']

const controls = /* @__PURE__ */ new WeakMap<Element, Control>()

/**
 * Makes the directive for the kind of control that `kindOf` finds in a vnode.
 *
 * @param deep Whether the model can be an array or a Set that changes in place.
 */
export function modelDirective(kindOf: (vnode: VNode) => ControlKind<never>, deep: boolean): ObjectDirective {
  const kindFor = kindOf as unknown as (vnode: VNode) => ControlKind
  return {
    deep,
    created(el, binding, vnode) {
      const control = new Control(el)
      controls.set(el, control)
      control.bind(kindFor(vnode), binding, vnode)
      // Only a hydrated element has a parent this early.
      control.isAhead = el.parentNode !== null && !isCustomElement(el) && control.kind!.isEdited(el)
      if (control.kind!.showsAtOnce) control.show()
    },
    beforeMount(el) {
      // A web component's accessors may need what it builds when it is connected.
      if (!isCustomElement(el)) controls.get(el)!.show()
    },
    mounted(el) {
      const control = controls.get(el)!
      if (!control.isAhead) return control.show()
      control.isAhead = false
      // A radio button that the user has left has nothing to say.
      if (el.type !== 'radio' || el.checked) control.kind!.send(control)
    },
    beforeUpdate(el, binding, vnode, old) {
      if (!controls.has(el)) controls.set(el, new Control(el))
      const control = controls.get(el)!
      control.bind(kindFor(vnode), binding, vnode)
      const waits = vnode.type === 'select' || vnode.props?.type !== old.props?.type
      // Now if possible, so that whatever runs after this render sees it.
      if (!waits) control.show()
      control.isDue ||= waits || LIMITS.some(key => vnode.props?.[key] !== old.props?.[key])
    },
    updated(el, _binding, { props }, old) {
      const control = controls.get(el)!
      // A browser keeps the text of a field that has become a checkbox, as the value to submit.
      if (props?.type !== old.props?.type && props?.value == null) el.removeAttribute('value')
      if (control.isDue) control.show()
      control.isDue = false
    },
  }
}
