import { expectTypeOf } from 'expect-type'
import {
  defineComponent,
  defineCustomElement,
  h,
  KeepAlive,
  Suspense,
  Teleport,
  Transition,
  TransitionGroup,
  useHost,
  type VueElement,
} from 'vuelo'
import type { SSRContext } from 'vuelo/server-renderer'

h(Teleport, { to: document.body, defer: true }, [h('p')])
h(KeepAlive, { include: ['a', /b/], max: 2 }, () => h('p'))
h(Suspense, { timeout: 0, onResolve() {} }, { default: () => h('p'), fallback: () => 'wait' })
h(TransitionGroup, { tag: 'ul', duration: { enter: 1, leave: 2 } })
h(Transition, {
  mode: 'out-in',
  onEnter(el: Element, done: () => void) {
    el.animate([]).onfinish = done
  },
})

// @ts-expect-error It needs a target.
h(Teleport, { disabled: true })
// @ts-expect-error A pattern is no number.
h(KeepAlive, { include: 1 })
// @ts-expect-error There is no such mode.
h(Transition, { mode: 'sideways' })
// @ts-expect-error A timeout is no boolean.
h(Suspense, { timeout: true })

expectTypeOf<SSRContext['teleports']>().toEqualTypeOf<Record<string, string> | undefined>()

const Meter = defineCustomElement(
  {
    props: { max: { type: Number, required: true }, unit: String },
    styles: ['b {}'],
    data: () => ({ level: 0 }),
    mounted() {
      expectTypeOf(this.level + this.max).toBeNumber()
      expectTypeOf(useHost()).toEqualTypeOf<VueElement | null>()
    },
  },
  { shadowRoot: false, configureApp: app => app.provide('a', 1) },
)
customElements.define('x-meter', Meter)
const meter = new Meter({ max: 1 })
meter.max = 2
expectTypeOf(meter.unit).toEqualTypeOf<string | undefined>()
expectTypeOf(meter).toExtend<HTMLElement>()
// @ts-expect-error The prop is a number.
meter.max = 'a'

const FromComponent = defineCustomElement(defineComponent({ props: { label: { type: String, required: true } } }))
expectTypeOf(new FromComponent().label).toBeString()

const FromSetup = defineCustomElement((props: { seat: number }) => () => props.seat, { props: ['seat'], nonce: 'n' })
expectTypeOf(new FromSetup().seat).toBeNumber()
