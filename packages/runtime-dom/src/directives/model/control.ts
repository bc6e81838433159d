/**
 * What all kinds of `v-model` share: the latest binding of a control, and when to show it.
 *
 * Invariant: after a render a control shows its model, unless the user has entered something that it has yet to send.
 */
import type { DirectiveBinding, ObjectDirective, VNode } from '@vuelo/runtime-core'
import { looseToNumber } from '@vuelo/shared'
import type { BoundValue } from '../../props/properties'

/** One kind of control. */
export interface ControlKind<El extends HTMLElement = HTMLElement> {
  /** Whether the user has changed what a server rendered. */
  isEdited(el: El): boolean
  listen(control: Control<El>): void
  /** Hands what the control shows to the model. */
  send(control: Control<El>): void
  show(control: Control<El>): void
}

export class Control<El extends HTMLElement = HTMLElement> {
  kind: ControlKind<El> | undefined = undefined
  binding!: DirectiveBinding
  props: VNode['props'] = null
  owner: VNode['ctx'] = null
  /** What `show` last made of the model, to tell a change of that from a mere render. */
  shown: unknown = undefined
  /** It holds an entry from before hydration. */
  isAhead = false
  /** The latest render has changed what showing depends on, so that has to wait until the props are set. */
  isDue = false
  /** Where a text field is between the user's first key and the next render. */
  entry: 'typing' | 'sent' | undefined = undefined
  private readonly listening = new Set<ControlKind<El>>()

  constructor(readonly el: El) {}

  get model(): unknown {
    return this.binding.value
  }

  bind(kind: ControlKind<El>, binding: DirectiveBinding, { props, ctx }: VNode): void {
    this.owner = ctx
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
    for (const listener of [this.props?.['onUpdate:modelValue'] ?? []].flat()) listener(value)
  }

  /** What a checkbox, a radio button or an option stands for. */
  valueIn(el: (HTMLInputElement | HTMLOptionElement) & BoundValue): unknown {
    const value = '_value' in el ? el._value : el.value
    return this.binding.modifiers.number ? looseToNumber(value) : value
  }

  show(): void {
    if (!this.isAhead) this.kind!.show(this)
  }
}

const LIMITS = ['type', 'value', 'min', 'max', 'step']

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
      control.isAhead = el.parentNode !== null && control.kind!.isEdited(el)
    },
    beforeMount: el => controls.get(el)!.show(),
    mounted(el) {
      const control = controls.get(el)!
      if (!control.isAhead) return control.show()
      control.isAhead = false
      control.kind!.send(control)
    },
    beforeUpdate(el, binding, vnode, old) {
      if (!controls.has(el)) controls.set(el, new Control(el))
      const control = controls.get(el)!
      control.bind(kindFor(vnode), binding, vnode)
      const waits = vnode.type === 'select' || LIMITS.some(key => vnode.props?.[key] !== old.props?.[key])
      // Otherwise now, so that whatever runs after this render sees it.
      if (waits) control.isDue = true
      else control.show()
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
