import { expectTypeOf } from 'expect-type'
import { createApp, defineComponent, h, ref } from 'vuelo'

const counting = defineComponent({
  props: { step: { type: Number, required: true } },
  emits: { counted: (count: number) => count > 0 },
  data: () => ({ count: 0 }),
  methods: {
    add() {
      this.count += this.step
    },
  },
})

const named = { props: { name: String }, data: () => ({ isKnown: true }), computed: { greeting: () => 'hello' } }

const Form = defineComponent({
  extends: counting,
  mixins: [named],
  props: { size: { type: Number, default: 1 } },
  emits: ['sent'],
  inject: ['theme'],
  setup(props) {
    expectTypeOf(props.step).toBeNumber()
    return { bonus: ref(1) }
  },
  data() {
    expectTypeOf(this.size).toBeNumber()
    return { rows: [{ id: this.size }], draft: ref('') }
  },
  computed: {
    total(): number {
      return this.rows.length + this.bonus + this.count
    },
    double() {
      return this.total * 2
    },
    title: {
      get(): string {
        return this.draft
      },
      set(text: string) {
        this.draft = text
      },
    },
  },
  watch: {
    total(value, old) {
      this.send(`${value} ${old}`)
    },
    rows: { deep: true, handler: 'send' },
  },
  methods: {
    send(text: string) {
      this.$emit('sent', text)
      this.$emit('counted', 1)
      // @ts-expect-error There is no such event.
      this.$emit('other')
      return text.length
    },
  },
  provide() {
    return { total: this.total }
  },
  mounted() {
    expectTypeOf(this.double).toBeNumber()
    expectTypeOf(this.title).toBeString()
    expectTypeOf(this.greeting).toBeString()
    expectTypeOf(this.isKnown).toBeBoolean()
    expectTypeOf(this.name).toEqualTypeOf<string | undefined>()
    expectTypeOf(this.theme).toBeUnknown()
    expectTypeOf(this.$data.draft).toBeString()
    expectTypeOf(this.send('a')).toBeNumber()
    this.add()
    this.$watch(
      () => this.total,
      total => expectTypeOf(total).toBeNumber(),
    )
    // @ts-expect-error It takes text.
    this.send(1)
    // @ts-expect-error Props are readonly.
    this.size = 2
    // @ts-expect-error There is no such member.
    this.absent = 1
  },
})

h(Form, { step: 1, name: 'a', onCounted: count => count.toFixed() })
// @ts-expect-error The base's prop is required.
h(Form, { size: 1 })
// @ts-expect-error The mixin's prop is a string.
h(Form, { step: 1, name: 1 })

const Closed = defineComponent({ expose: ['open'], data: () => ({ open: true, secret: 1 }) })
expectTypeOf(new Closed().open).toBeBoolean()
// @ts-expect-error It is not exposed.
new Closed().secret

const app = createApp({
  data: () => ({ count: 0 }),
  mounted() {
    this.count++
  },
})
app.mixin(counting).config.optionMergeStrategies.rules = (earlier, later) => [earlier, later]

app.config.fineGrainedLists = true
defineComponent({ fineGrainedLists: false })
// @ts-expect-error It is on or off.
app.config.fineGrainedLists = 'yes'
