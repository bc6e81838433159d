/** Calls the helpers of `vue/server-renderer` with edge values, on whichever runtime this is bundled with. */
import * as Vue from 'vue'
import * as Server from 'vue/server-renderer'

export { Server, Vue }

const { h, ref } = Vue

const VALUES = {
  undefined: undefined,
  null: null,
  true: true,
  false: false,
  zero: 0,
  one: 1,
  NaN: NaN,
  bigint: 1n,
  empty: '',
  space: ' ',
  digit: '1',
  word: 'a',
  markup: `<a b="c" d='e'>&amp;`,
  symbol: Symbol('s'),
  function: Object.assign(() => {}, { toString: () => 'f' }),
  date: new Date(0),
  list: [1, 'a'],
  emptyList: [],
  nestedList: ['a', [{ b: true }, null]],
  object: { a: 1, b: false },
  bareObject: Object.assign(Object.create(null), { a: 1 }),
  described: { toString: () => 'a' },
  set: new Set([1, 'a']),
  map: new Map([['a', 1]]),
  ref: ref('a'),
}

const STYLES = {
  text: 'color: red; top: 0',
  mixed: ['top: 0', { left: 0 }, null, ['color: "a;b"']],
  camelCase: { fontSize: '1px', WebkitFlex: 1, msFlex: 1, 'moz-flex': 1, '--myVar': 1 },
  lowerCasePrefix: { webkitFlex: 1 },
  cssFloat: { cssFloat: 'left' },
  fallbacks: { display: ['-webkit-box', 'flex'] },
  important: { color: 'red !important' },
  semicolon: { color: 'red;' },
  twoDeclarations: { color: 'red;top:0' },
  escapes: { fontFamily: '\\5B8B\\4F53, var(--a)', '--a\\ b': 1 },
}

const NAMES = [
  ...['id', 'tabIndex', 'viewBox', 'htmlFor', 'className', 'httpEquiv', 'acceptCharset', 'data-A', 'xlink:href'],
  ...['disabled', 'readOnly', 'hidden', 'checked', 'playsinline', 'draggable', 'value', 'class', 'style'],
  ...['key', 'ref', 'ref_for', 'ref_key', 'innerHTML', 'textContent', 'onClick', 'onclick', 'on', '.prop', '^attr'],
  ...['', 'a b', 'a"b', 'a>b', 'a=b', 'a/b', '@a', ':a'],
]

const each = texts => Object.fromEntries(texts.map(text => [String(text), text]))
const pick = (...names) => Object.fromEntries(names.map(name => [name, VALUES[name]]))

const TAGS = each([undefined, 'div', 'textarea', 'svg', 'path', 'x-y'])
const TYPES = each([undefined, 'text', 'radio', 'checkbox'])
const FEW = pick('undefined', 'null', 'true', 'false', 'one', 'empty', 'digit', 'word', 'list', 'set', 'object')

const SLOTS = {
  absent: undefined,
  silent: () => {},
  pushing: (props, push, _parent, id) => push(`<b${id}>${props.n}</b>`),
  comments: (_props, push) => push('<!--[--><!----><!--]-->'),
  emptyText: (_props, push) => push(''),
  vnodes: props => [h('b', props.n), Vue.createTextVNode('a')],
  commentVNodes: () => [Vue.createCommentVNode()],
  noVNodes: () => [],
}

const TYPES_OF_VNODE = {
  element: 'p',
  void: 'br',
  textarea: 'textarea',
  fragment: Vue.Fragment,
  options: {
    inheritAttrs: false,
    setup:
      (_props, { slots }) =>
      () =>
        h('i', slots.default?.()),
  },
  function: () => h('i'),
  compiled: { ssrRender: (_context, push, _parent, attrs) => push(`<i${Server.ssrRenderAttrs(attrs)}></i>`) },
  async: { setup: async () => () => h('i') },
  nothing: { render: () => null },
}

const PROPS = {
  none: null,
  plain: { id: 'a', class: ['b'] },
  innerHTML: { innerHTML: '<b></b>' },
  emptyInnerHTML: { innerHTML: '' },
  textContent: { textContent: '<' },
  value: { value: '<' },
}

const DIRECTIVES = {
  function: () => {},
  plain: {},
  silent: { getSSRProps() {} },
  echoing: {
    getSSRProps: ({ value, oldValue, arg, modifiers, instance }, vnode) => ({
      title: JSON.stringify([value, oldValue, arg, modifiers, !!instance, vnode]),
    }),
  },
  vShow: Vue.vShow,
  vModelText: Vue.vModelText,
}

/** Calls `write` within a render, and gives the HTML and what was teleported. */
async function inRender(write) {
  const context = {}
  const html = await Server.renderToString(
    Vue.createSSRApp({ ssrRender: (self, push, parent) => write(push, parent, self) }),
    context,
  )
  return html + Object.entries(context.teleports ?? {}).join()
}

const outlet = helper => [
  [SLOTS, each([false, true]), each([undefined, 'data-v-a-s'])],
  (slot, hasFallback, id) =>
    inRender((push, parent) =>
      Server[helper]({ a: slot }, 'a', { n: 1 }, hasFallback ? () => push('fallback') : null, push, parent, id),
    ),
]

/** For each helper: the values that each argument takes, and how to call it if not with just those. */
const TABLE = {
  ssrInterpolate: [[VALUES]],
  ssrIncludeBooleanAttr: [[VALUES]],
  ssrRenderClass: [[VALUES]],
  ssrRenderStyle: [
    [
      {
        ...STYLES,
        ...pick('undefined', 'null', 'false', 'one', 'empty', 'markup', 'emptyList'),
        ...stylesOf('top'),
        ...stylesOf(':--a'),
      },
    ],
  ],
  ssrRenderAttr: [[each(['id', 'disabled']), VALUES]],
  ssrRenderDynamicAttr: [[each(NAMES), { ...FEW, ...pick('bigint', 'markup') }, TAGS]],
  ssrRenderAttrs: [[each(NAMES), VALUES, TAGS], (name, value, tag) => Server.ssrRenderAttrs({ [name]: value }, tag)],
  ssrLooseEqual: [[VALUES, VALUES]],
  ssrLooseContain: [[pick('list', 'emptyList', 'nestedList'), VALUES]],
  ssrRenderDynamicModel: [[TYPES, VALUES, FEW]],
  ssrGetDynamicModelProps: [
    [TYPES, FEW, FEW, each([undefined, true])],
    (type, model, value, checked) => {
      const props = { type, value, ...(checked && { checked }) }
      return Server.ssrRenderAttrs({ ...props, ...Server.ssrGetDynamicModelProps(props, model) })
    },
  ],
  ssrGetDirectiveProps: [
    [DIRECTIVES, pick('undefined', 'word'), pick('undefined', 'word'), pick('undefined', 'object')],
    (...args) =>
      inRender((push, _parent, self) => push(Server.ssrRenderAttrs(Server.ssrGetDirectiveProps(self, ...args)))),
  ],
  ssrRenderList: [
    [
      {
        ...VALUES,
        fraction: 1.5,
        negative: -1,
        astral: 'a😀',
        sparse: Array(2),
        iterator: {
          *[Symbol.iterator]() {
            yield 1
          },
        },
      },
    ],
    source => {
      const calls = []
      Server.ssrRenderList(source, (...args) =>
        calls.push(args.slice(0, 3).filter((arg, index) => index < 2 || arg !== undefined)),
      )
      return calls
    },
  ],
  ssrRenderSlot: outlet('ssrRenderSlot'),
  ssrRenderSlotInner: outlet('ssrRenderSlotInner'),
  ssrRenderComponent: [
    [Object.fromEntries(Object.entries(TYPES_OF_VNODE).slice(4)), PROPS, each([undefined, ' data-v-a-s'])],
    (type, props, id) =>
      inRender((push, parent) => push(Server.ssrRenderComponent(type, props, { default: () => ['a'] }, parent, id))),
  ],
  ssrRenderVNode: [
    [TYPES_OF_VNODE, PROPS, each([undefined, 'data-v-a-s'])],
    (type, props, id) =>
      inRender((push, parent) =>
        Server.ssrRenderVNode(
          push,
          h(type, props, typeof type === 'string' || type === Vue.Fragment ? ['<'] : () => '<'),
          parent,
          id,
        ),
      ),
  ],
  ssrRenderTeleport: [
    [pick('undefined', 'null', 'empty', 'word'), pick('undefined', 'true', 'false', 'empty', 'word')],
    (target, disabled) =>
      inRender((push, parent) => Server.ssrRenderTeleport(push, into => into('<b></b>'), target, disabled, parent)),
  ],
  ssrRenderSuspense: [
    [each([false, true]), each([false, true])],
    (hasContent, hasFallback) =>
      inRender(push =>
        Server.ssrRenderSuspense(push, {
          ...(hasContent && { default: () => push('a') }),
          ...(hasFallback && { fallback: () => push('b') }),
        }),
      ),
  ],
}

function stylesOf(name) {
  return Object.fromEntries(Object.entries(VALUES).map(([label, value]) => [`${name}=${label}`, { [name]: value }]))
}

export const helpersInTable = Object.keys(TABLE)

/** The result of each call, as text, by the labels of its arguments. */
export async function callAll(helper) {
  const [columns, call = Server[helper]] = TABLE[helper]
  const rows = columns.reduce(
    (rows, column) => rows.flatMap(row => Object.keys(column).map(label => [...row, label])),
    [[]],
  )
  const results = {}
  for (const labels of rows) {
    const args = labels.map((label, index) => columns[index][label])
    results[labels.join(' | ')] = await (async () => call(...args))().then(show, () => 'throws')
  }
  return results
}

const show = result =>
  typeof result === 'string'
    ? result
    : JSON.stringify(result, (_key, value) => (typeof value === 'bigint' ? `${value}n` : value))
