import { expectTypeOf } from 'expect-type'
import {
  createApp,
  defineAsyncComponent,
  defineComponent,
  type FunctionalComponent,
  h,
  inject,
  type InjectionKey,
  type PropType,
  provide,
  ref,
  type SlotsType,
  useModel,
  useTemplateRef,
} from 'vuelo'

interface Row {
  id: number
}

const Table = defineComponent({
  props: {
    title: { type: String, required: true },
    rows: { type: Array as PropType<Row[]>, default: () => [] },
    width: [Number, String],
    dense: Boolean,
    since: Date,
    size: { default: 1 },
    mode: String as PropType<'a' | 'b'>,
    format: Function as PropType<(row: Row) => string>,
    anything: null,
  },
  emits: { pick: (row: Row) => row.id > 0, 'update:title': null },
  slots: Object as SlotsType<{ row: { row: Row }; footer?: () => unknown }>,
  setup(props, { emit, slots }) {
    expectTypeOf(props.title).toBeString()
    expectTypeOf(props.rows).toEqualTypeOf<Row[]>()
    expectTypeOf(props.width).toEqualTypeOf<number | string | undefined>()
    expectTypeOf(props.dense).toEqualTypeOf<boolean>()
    expectTypeOf(props.since).toEqualTypeOf<Date | undefined>()
    expectTypeOf(props.size).toBeNumber()
    expectTypeOf(props.mode).toEqualTypeOf<'a' | 'b' | undefined>()
    expectTypeOf(props.format).toEqualTypeOf<((row: Row) => string) | undefined>()
    expectTypeOf(props.anything).toBeAny()
    expectTypeOf(useModel(props, 'title').value).toBeString()
    // @ts-expect-error Props are readonly.
    props.title = ''
    emit('pick', { id: 1 })
    // @ts-expect-error The payload is a row.
    emit('pick', 1)
    // @ts-expect-error There is no such event.
    emit('other')
    slots.row({ row: { id: 1 } })
    slots.footer?.()
    // @ts-expect-error The slot takes a row.
    slots.row({ row: 1 })
    return { count: ref(0) }
  },
  render() {
    return h('p', this.count.toFixed() + this.title.trim())
  },
})

h(Table, { title: 'a', key: 1, class: 'c', onPick: row => row.id.toFixed() }, { row: () => 'x' })
// @ts-expect-error The title is required.
h(Table, { dense: true })
// @ts-expect-error The title is a string.
h(Table, { title: 1 })
expectTypeOf(useTemplateRef<InstanceType<typeof Table>>('table').value!.count).toBeNumber()

const Named = defineComponent({
  props: ['label'],
  emits: ['close'],
  setup(props, { emit, slots }) {
    emit('close')
    // @ts-expect-error There is no such event.
    emit('open')
    // @ts-expect-error There is no such prop.
    return () => [props.label, props.other, slots.default?.()]
  },
})

const Short = defineComponent((props: { count: number }) => () => h('p', props.count), { props: ['count'] })
// @ts-expect-error The count is a number.
h(Short, { count: '1' })
const Lazy = defineAsyncComponent(async () => Short)
// @ts-expect-error A lazy component keeps its types.
h(Lazy, { count: '1' })

const Label: FunctionalComponent<{ text: string }> = props => h('b', props.text)
// @ts-expect-error The text is a string.
h(Label, { text: 1 })
h('div', { onClick: event => event.clientX }, [
  h(Named),
  h(Label, { text: 'a' }),
  h({ props: ['a'], render: () => null }, { a: 1 }),
  'text',
  null,
])

const key: InjectionKey<Row> = Symbol()
expectTypeOf(inject(key)).toEqualTypeOf<Row | undefined>()
// @ts-expect-error The key is for a row.
provide(key, 1)
createApp(Table, { title: 'a' }).component('Label', Label).component('Named', Named).provide(key, { id: 1 })
createApp({ setup: () => ({ count: ref(0) }), template: '' })
