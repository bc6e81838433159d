/** What apps write with Vue's types. It has to compile on Vue and on Vuelo. */
import {
  type ButtonHTMLAttributes,
  type Component,
  type ComponentOptionsMixin,
  type ComputedOptions,
  createApp,
  type DefineComponent,
  defineComponent,
  defineProps,
  type EmitFn,
  type ExtractDefaultPropTypes,
  h,
  type InjectionKey,
  mergeProps,
  type ObjectPlugin,
  type PropType,
  type PublicProps,
  type Ref,
  ref,
  type SetupContext,
  type Slot,
  type SlotsType,
  toRefs,
  useAttrs,
  type VNode,
  withDefaults,
} from 'vue'

declare const is: <T>(value: T) => void
type None = Record<never, never>

declare module 'vue' {
  interface ComponentCustomProperties {
    $fromVue: number
  }
  interface CSSProperties {
    ownProperty?: number
  }
}

export const sizes = { size: { type: Number, default: 1 }, name: { type: String, required: true } } as const
is<ExtractDefaultPropTypes<typeof sizes>>({ size: 1 })

declare const Declared: DefineComponent<
  typeof sizes,
  { count: Ref<number> },
  { open: boolean },
  { loud(): string },
  { close(): void },
  ComponentOptionsMixin,
  ComponentOptionsMixin,
  { pick: (id: number) => void },
  string,
  PublicProps
>
const self = new Declared()
is<[number, number, boolean, string, void]>([self.size, self.count, self.open, self.loud, self.close()])
is(<Declared name="a" onPick={id => id.toFixed()} />)
// @ts-expect-error The name is required.
is(<Declared size={1} />)
// @ts-expect-error The id is a number.
self.$emit('pick', 'a')
// @ts-expect-error The augmentation has its type.
is<string>(self.$fromVue)
is<number>(self.$fromVue)
// @ts-expect-error Nothing else is added.
self.$absent

declare const emitOne: EmitFn<{ a: () => void; b: () => void }, 'a'>
// @ts-expect-error Only the chosen event.
emitOne('b')
is<SetupContext<{ b: () => void }>>({} as SetupContext<{ a: () => void; b: () => void }>)
is<number | undefined>(({} as VNode<Node, Element, { id: number }>).props?.id)
is<ComputedOptions>({ name: () => 'a', total: { get: () => 1, set() {} } })
is<ObjectPlugin<{ size: number }>>({ install: (_app, { size }) => size.toFixed() })
is<InjectionKey<{ id: number; more: true }>>(Symbol() as InjectionKey<{ id: number }>)
is<Slot<{ id: number }>>((props: { id: number }) => [h('p', props.id)])
is<HTMLElement | undefined>(ref<{ el?: HTMLElement }>({}).value.el)

const withData = defineComponent({ data: () => ({ count: 0 }) })
const Page = defineComponent({
  mixins: [withData, defineComponent({})],
  props: { note: String, mode: { type: String as PropType<'a' | undefined>, default: 'a' } },
  slots: Object as SlotsType<{ row: { id: number } | undefined }>,
  ownOption: true,
  setup(props, { slots }) {
    is<[Ref<string | undefined>, 'a', VNode[]]>([toRefs(props).note, props.mode, slots.row()])
  },
  render() {
    return h('p', mergeProps(this.$attrs, this.$props), this.count + this.$data.count)
  },
})
Page.install = () => {}
createApp(Page).directive<HTMLElement, number, 'lazy', 'top'>('pin', (_el, { arg }) => is<'top' | undefined>(arg))

export const renderAny = (type: Component, tag: keyof HTMLElementTagNameMap, Tag = tag) => [
  h(type, { id: 'a' }, 'text'),
  <Tag type="submit" class={useAttrs().class} style={{ ownProperty: 1, WebkitLineClamp: 2 }} />,
]

const List = defineComponent(
  <T,>(props: { items: T[]; show(item: T): string }) =>
    () =>
      props.items.map(props.show),
  {
    props: ['items', 'show'],
  },
)
is(<List items={[1]} show={item => item.toFixed()} />)

export function inGeneric<T extends string>(): void {
  const props = withDefaults(defineProps<{ label?: T; dense?: boolean }>(), { label: () => '' as T })
  is<[T, boolean]>([props.label, props.dense])
}
const either = withDefaults(defineProps<{ size?: number } & ({ kind: 'a'; a: 1 } | { kind: 'b'; b: 2 })>(), { size: 1 })
is<number>(either.size + (either.kind === 'a' ? either.a : either.b))

type Signature<Name, Args extends unknown[] = []> = (event: Name, ...args: Args) => void
declare const nine: Signature<'a'> &
  Signature<'b'> &
  Signature<'c'> &
  Signature<'d'> &
  Signature<'e'> &
  Signature<'f'> &
  Signature<'g'> &
  Signature<'h'> &
  Signature<'i', [id: number]>
const Emitter = defineComponent({ __typeEmits: nine, __typeProps: {} as None })
is(<Emitter onA={() => {}} onI={id => id.toFixed()} />)

is<Omit<ButtonHTMLAttributes, 'type'>>({ disabled: true })
// @ts-expect-error It stays exact without one of its names.
is<Omit<ButtonHTMLAttributes, 'type'>>({ disabled: 7 })
