/** Forms that Vuelo's types had before they took Vue's parameters. */
import { expectTypeOf } from 'expect-type'
import {
  type Component,
  type ComponentOptions,
  type ComponentPublicInstance,
  computed,
  type ComputedOptions,
  createApp,
  type CSSProperties,
  type DefineComponent,
  defineComponent,
  type EmitFn,
  type FunctionalComponent,
  type FunctionPlugin,
  h,
  type HTMLAttributes,
  type NativeElements,
  type ObjectPlugin,
  type Ref,
  type SetupContext,
  type Slot,
  type VNode,
} from 'vuelo'

type Self = ComponentPublicInstance<
  { size: number },
  { count: Ref<number> },
  EmitFn<{ pick: [id: number] }>,
  { row(): VNode[] },
  { size?: number },
  { field: HTMLInputElement },
  HTMLTableElement
>
declare const self: Self
expectTypeOf(self.size + self.count).toBeNumber()
expectTypeOf(self.$props.size).toEqualTypeOf<number | undefined>()
expectTypeOf(self.$slots.row()).toEqualTypeOf<VNode[]>()
expectTypeOf(self.$refs.field).toEqualTypeOf<HTMLInputElement>()
expectTypeOf(self.$el).toEqualTypeOf<HTMLTableElement>()
self.$emit('pick', 1)
// @ts-expect-error The id is a number.
self.$emit('pick', '1')

declare const Table: DefineComponent<{ size: number }, { count: Ref<number> }, Self>
expectTypeOf(new Table()).toEqualTypeOf<Self>()
h(Table, {})

declare const Formatted: DefineComponent<{ format: () => string }>
expectTypeOf(new Formatted().format).toEqualTypeOf<() => string>()

export const Label: DefineComponent<{ text: string }> = defineComponent({
  props: { text: { type: String, required: true } },
})
export const Short: Component<{ text: string }> = defineComponent((props: { text: string }) => () => props.text)
export const options: ComponentOptions = { props: ['a'] as const, setup: props => () => props.a, own: true }
export const Row: FunctionalComponent<{ id: number }, { pick: [id: number] }> = (props, { emit }) =>
  emit('pick', props.id)

export interface Cached<T> extends ComputedOptions<T> {
  key: string
}
export const named = <T>(getter: () => T, given: ComputedOptions<T> = { name: 'a', equals: (a, b) => a === b }) =>
  computed(getter, given)
// @ts-expect-error A name is text.
export const misnamed: ComputedOptions<number> = { name: 1 }

export const input: HTMLAttributes<HTMLInputElement> = { disabled: '', maxLength: 3, title: null, anything: 1 }
// @ts-expect-error It is a boolean.
export const wrongInput: HTMLAttributes<HTMLInputElement> = { disabled: 7 }
export const common: HTMLAttributes = { key: 1, tabIndex: 1, 'data-id': 1, onClick: event => event.clientX }
export const link: NativeElements['a'] = { href: null, className: 'a' }
export const style: CSSProperties = { color: null, position: String(), '--gap': 1 }

export const node: VNode<Element> = h('p')
export const callBare = (slot: Slot<{ id: number }>) => slot()
export interface Context<Emits> extends SetupContext<Emits> {
  own: true
}

const install: FunctionPlugin<[size: number]> = (_app, size) => size.toFixed()
const plugin: ObjectPlugin<[size: number]> = { install }
createApp({})
  .use(install, 1)
  .use(plugin, 2)
  .mount(document.body.attachShadow({ mode: 'open' }))
// @ts-expect-error The size is a number.
createApp({}).use(plugin, '2')
