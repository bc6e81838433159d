/** @jest-environment jsdom */
import {
  defineAsyncComponent,
  defineCustomElement,
  h,
  inject,
  nextTick,
  provide,
  ref,
  render,
  useHost,
  useShadowRoot,
} from '@vuelo/vue/full'
import { expectLoggedErrors, expectWarnings } from '#testing/console'
import { macrotask } from '#testing/helpers'
import { deferred, probe, template, withoutComments } from '#testing/mount'

let count = 0

/** Defines the component under a new tag, and returns that. */
function define(component, options, tag = `x-${++count}`) {
  customElements.define(tag, defineCustomElement(component, options))
  return tag
}

function show(tag, attributes = '', content = '') {
  document.body.innerHTML = `<${tag} ${attributes}>${content}</${tag}>`
  return document.body.firstChild
}

const Meter = {
  props: { maxValue: Number, locked: Boolean, marks: Array, unit: { default: 'px' } },
  setup: props => () => propsOf(props).join(' '),
}
const propsOf = el => [el.maxValue, el.locked, el.marks, el.unit]
const shownBy = el => el.shadowRoot.textContent

describe('props', () => {
  it('come from attributes and properties, of which the later write wins', async () => {
    const el = show(define(Meter), 'max-value="10" locked')
    expect([propsOf(el), shownBy(el)]).toEqual([[10, true, undefined, 'px'], '10 true  px'])
    el.setAttribute('max-value', '15')
    Object.assign(el, { maxValue: 20, locked: false, marks: [1] })
    expect([shownBy(el), el.getAttributeNames(), el.getAttribute('max-value')]).toEqual([
      '20 false 1 px',
      ['max-value', 'unit'],
      '20',
    ])
    el.removeAttribute('max-value')
    el.setAttribute('unit', 'em')
    await macrotask()
    expect(shownBy(el)).toBe(' false 1 em')
  })

  it('may be inherited, and set before the element is defined', () => {
    const el = Object.assign(show('x-early'), { marks: [7] })
    define({ extends: { props: Meter.props }, setup: Meter.setup }, {}, 'x-early')
    el.maxValue = 2
    expect(shownBy(el)).toBe('2 false 7 px')
  })

  it('arrive from a renderer unchanged and together', () => {
    const seen = []
    const tag = define({ props: ['a', 'someB'], setup: props => () => void seen.push([props.a, props.someB]) })
    const container = document.body.appendChild(document.createElement('div'))
    render(h(tag, { a: 'text', 'some-b': false }), container)
    render(h(tag, { a: null, 'some-b': [''] }), container)
    expect(seen).toEqual([
      ['text', false],
      // Its attribute has gone.
      [undefined, ['']],
    ])
  })

  it('get a warning if they hide a native property', () => {
    const el = show(define({ props: ['remove'], template: '{{ remove }}' }), 'remove="a"')
    expectWarnings(/prop "remove" of <x-\d+> hides the property/)
    expect(shownBy(el)).toBe('a')
  })
})

it('dispatches events under both spellings, with a first argument as their options', () => {
  const el = show(define(template(`<b @click="$emit('seatPicked', { bubbles: true }, 7)" />`)))
  const heard = []
  for (const name of ['seatPicked', 'seat-picked'])
    document.body.addEventListener(name, event => heard.push(event.detail[1]))
  el.shadowRoot.firstChild.click()
  expect(heard).toEqual([7, 7])
})

it("injects each component's styles once, ahead of its ancestors', with the nonce", () => {
  const styled = (css, children = []) => ({ styles: [css], render: () => children.map(child => h(child)) })
  const leaf = styled('leaf')
  const el = show(define(styled('root', [styled('first', [leaf, leaf]), styled('second', [leaf])]), { nonce: 'n' }))
  const styles = [...el.shadowRoot.querySelectorAll('style[nonce=n]')].map(style => style.textContent)
  expect(styles).toEqual(['leaf', 'first', 'second', 'root'])
})

it('renders native slots, with their fallbacks', () => {
  const el = show(define(template('<slot name="title">untitled</slot><slot />')))
  expect(el.shadowRoot.innerHTML).toBe('<slot name="title">untitled</slot><slot></slot>')
})

it('without a shadow root moves its children into the outlets, and gets them back', async () => {
  const isOpen = ref(true)
  const markup = '<h1><slot name="title">untitled</slot></h1><p v-if="isOpen"><slot /></p><slot name="end">end</slot>'
  const children = '<b slot="title">a</b>text'
  const el = show(define(template(markup, { isOpen }), { shadowRoot: false }), '', children)
  for (const value of [false, true]) {
    isOpen.value = value
    await nextTick()
  }
  expect([el.shadowRoot, withoutComments(el.innerHTML)]).toEqual([null, '<h1><b slot="title">a</b></h1><p>text</p>end'])
  el.remove()
  await macrotask()
  expect(el.innerHTML).toBe(children)
})

it('survives a move, unmounts when it is removed, and starts afresh when it is put back', async () => {
  const log = []
  const Note = probe('note', log)
  const el = show(
    define({
      setup(_props, { expose }) {
        const clicks = ref(0)
        expose({ clicks, add: () => clicks.value++ })
        return () => h(Note, () => clicks.value)
      },
    }),
  )
  el.add()
  document.body.appendChild(document.createElement('div')).append(el)
  await macrotask()
  expect([el.clicks, log]).toEqual([1, ['note mounted']])
  el.remove()
  await macrotask()
  document.body.append(el)
  expect([el.clicks, shownBy(el), log]).toEqual([0, 'note0', ['note mounted', 'note unmounted', 'note mounted']])
})

it('injects from its app and from the elements around it, which it waits for', async () => {
  const load = deferred()
  const inner = define(() => {
    const text = `${inject('city')} ${inject('seat')}`
    return () => text
  })
  const outer = define(
    defineAsyncComponent(() => load.promise),
    { configureApp: app => app.provide('seat', 7) },
  )
  const el = show(outer, 'city="Lima"', `<p><${inner}></${inner}></p>`)
  load.resolve({ props: ['city'], setup: props => provide('city', props.city), template: '<slot />' })
  await macrotask()
  expect(shownBy(el.querySelector(inner))).toBe('Lima 7')
})

it('logs a failed load, and tries again when it is next connected', async () => {
  const loader = jest.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(template('here'))
  const el = show(define(defineAsyncComponent(loader)))
  await macrotask()
  expectLoggedErrors(/offline/)
  document.body.append(el)
  await macrotask()
  expect(shownBy(el)).toBe('here')
})

it('gives no host to a component that is itself an element, while it is inside another', () => {
  let host
  const Button = { setup: () => void (host = useHost()), render: () => null }
  define(Button)
  show(define({ render: () => h(Button) }))
  expect(host).toBeNull()
  expectWarnings(/useHost.*not inside a custom element of its own/)
})

it('gives its components the host and the shadow root, and warns outside one', () => {
  const found = []
  const Asker = { setup: () => void found.push(useHost(), useShadowRoot()), render: () => null }
  const el = show(define({ render: () => h(Asker) }))
  render(h(Asker), document.createElement('div'))
  expect(found).toEqual([el, el.shadowRoot, null, null])
  expectWarnings(/useHost.*not inside a custom element/, /useShadowRoot.*not inside a custom element/)
  expect([el._instance.isCE, el._instance.proxy.$host]).toEqual([true, el])
})
