/**
 * Calls each exported helper with every combination of its edge values, on Vue and on Vuelo.
 *
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import * as vue from 'vue'
import * as vuelo from '@vuelo/vue'
import * as edge from './edgeValues'

const { anything, children, declarations, names, objects, primitives, props, state, types } = edge
const of =
  (...values) =>
  () =>
    values
const containers = V => [...objects(), ...state(V).filter(value => !V.isRef(value))]
const row = (...args) => args.slice(0, 3)

/** The lists that each argument is taken from. */
const ARGUMENTS = {
  camelize: [names],
  capitalize: [names],
  toHandlerKey: [names],
  toDisplayString: [anything],
  normalizeClass: [edge.classes],
  normalizeStyle: [edge.styles],
  // A template copies reactive props first.
  normalizeProps: [V => props(V).filter(each => !V.isProxy(each))],
  guardReactiveProps: [props],
  mergeProps: [props, props],
  toHandlers: [edge.listeners, of(undefined, true)],
  h: [types, props, children],
  createVNode: [types, props, children],
  cloneVNode: [V => props(V).map(each => V.h('p', each)), props, of(undefined, true)],
  createElementVNode: [of('p'), of(null, { key: 0 }), of(null, '', 'a', []), of(undefined, 1, -1)],
  createTextVNode: [of(undefined, '', 'a', 5), of(undefined, 1)],
  createCommentVNode: [of(undefined, '', 'v-if'), of(undefined, true)],
  createStaticVNode: [of('', '<p></p>'), of(0, 1)],
  isVNode: [V => [...anything(V), V.h('p')]],
  renderList: [V => [...anything(V).filter(value => !V.isRef(value)), 2, 'ab'], of(row)],
  renderSlot: [
    V => [
      {},
      { default: () => [V.h('b')] },
      { default: () => [V.createCommentVNode()] },
      { default: () => [V.h('b')], _: 1 },
    ],
    of('default', 'absent'),
    of(undefined, {}, { key: 0 }, { key: 'k' }, { key: null }, { key: Symbol.for('s') }),
    V => [undefined, () => [V.h('i')]],
    of(undefined, true),
    of(undefined, 0, 1, 'row'),
  ],
  createSlots: [
    () => [{}, { a: row }],
    of([], [undefined], [{ name: 'a', fn: row }], [[{ name: 'b', fn: row }]], [{ name: 'a' }]),
  ],
  getTransitionRawChildren: [
    V => [[], [V.h('p'), V.createCommentVNode()], [V.h(V.Fragment, { key: 'k' }, [V.h('p', { key: 1 }), V.h('p')])]],
    of(undefined, true),
    of(undefined, 'outer'),
  ],
  isMemoSame: [() => [[], [1], [NaN], [0]].map(memo => ({ memo })), of([], [1], ['1'], [NaN], [-0], [1, 2])],
  resolveComponent: [names, of(undefined, true)],
  resolveDynamicComponent: [V => [...names(), ...types(V)]],
  resolveDirective: [names],
  withDirectives: [V => [V.h('p')], of([], [[undefined]], [[row]], [[{ deep: true }, [1], 'arg', { on: true }]])],
  mergeDefaults: [
    () => declarations().slice(1),
    of({}, { a: 1, z: 2 }, { b: row, __skip_b: true, c: null, d: undefined }),
  ],
  mergeModels: [declarations, declarations],
  createPropsRestProxy: [of({}, { a: 1, b: undefined }), of([], ['a', 'z'])],
  defineComponent: [of({}, { name: 'A' }), of(undefined, { name: 'B' })],
  inject: [of('absent', Symbol.for('s')), of(undefined, null, row), of(undefined, true)],
  useCssModule: [of(undefined, 'absent')],
  assertNumber: [primitives, of('It')],
  callWithErrorHandling: [of(row), of(null), of(0), of(undefined, [1])],
  callWithAsyncErrorHandling: [of(undefined, 'a', row, [], [row, null]), of(null), of(0), of(undefined, [1])],
  ...Object.fromEntries(
    'isRef isReactive isReadonly isShallow isProxy toRaw unref toValue ref shallowRef'
      .split(' ')
      .map(name => [name, [anything]]),
  ),
  ...Object.fromEntries(
    'reactive shallowReactive readonly shallowReadonly'
      .split(' ')
      .map(name => [name, [V => [...primitives(), ...containers(V)]]]),
  ),
  markRaw: [objects],
  proxyRefs: [V => containers(V).filter(value => value.constructor === Object)],
  toRefs: [containers],
  toRef: [anything, of(undefined, 'a', 0), of(undefined, 'fallback')],
  triggerRef: [V => state(V).filter(V.isRef)],
}

/** These give a function, which is then called with each event. */
const GUARDS = {
  withModifiers: of(
    [],
    ['stop', 'prevent'],
    ['self'],
    ['ctrl'],
    ['ctrl', 'exact'],
    ['exact'],
    ['left'],
    ['middle'],
    ['right'],
    ['odd'],
  ),
  withKeys: of([], ['enter'], ['esc'], ['space'], ['left'], ['delete'], ['page-down'], ['a'], ['enter', 'a']),
}

/** What these do shows in a page or over time, so the programs beside this file and the property tests compare them. */
const ACTIONS = `
  BaseTransition EffectScope ReactiveEffect Transition VueElement compile computed createApp createBlock createElementBlock
  createHydrationRenderer createRenderer createSSRApp customRef defineAsyncComponent defineCustomElement
  defineSSRCustomElement effect effectScope getCurrentScope getCurrentWatcher handleError hydrate hydrateOnIdle
  hydrateOnInteraction hydrateOnMediaQuery hydrateOnVisible initCustomFormatter initDirectivesForSSR isRuntimeOnly nextTick
  openBlock patchProp popScopeId provide pushScopeId queuePostFlushCb registerRuntimeCompiler render resolveTransitionHooks
  setBlockTracking setDevtoolsHook setTransitionHooks stop transformVNodeArgs useCssVars useModel useTemplateRef
  useTransitionState warn watch watchEffect watchPostEffect watchSyncEffect withAsyncContext withCtx withMemo withScopeId
  getCurrentInstance useAttrs useSlots`

const WITHOUT_ARGUMENTS = `
  defineEmits defineExpose defineModel defineOptions defineProps defineSlots withDefaults hasInjectionContext useHost useId
  useShadowRoot useSSRContext`

const wordsOf = text => text.trim().split(/\s+/)

/** All of a value that a program can rely on, as plain data. */
function outline(V, value, depth = 0) {
  const inner = each => (depth < 5 ? outline(V, each, depth + 1) : 'deep')
  if (typeof value === 'function') return 'function'
  if (typeof value !== 'object' || value === null)
    return `${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}`
  if (V.isVNode(value)) {
    const { type, props, key, shapeFlag, patchFlag, children } = value
    const refs = [value.ref ?? []].flat().map(({ r, k, f }) => [r, k, f])
    const dirs = value.dirs?.map(({ value, arg, modifiers }) => [value, arg, modifiers]) ?? []
    return inner({ type, props, key, shapeFlag, patchFlag, children, refs, dirs })
  }
  const marks = ['isRef', 'isReactive', 'isReadonly', 'isShallow'].filter(name => V[name](value))
  if (V.isRef(value)) return [...marks, inner(value.value)]
  // Vue notes the author on the slots that it is given.
  const entries =
    value instanceof Map || value instanceof Set ? [...value] : Object.entries(value).filter(([key]) => key !== '_ctx')
  return [
    ...marks,
    Object.prototype.toString.call(value),
    ...entries.map(entry => (Array.isArray(entry) ? [String(entry[0]), inner(entry[1])] : inner(entry))),
  ]
}

const combinations = sizes =>
  sizes.reduce((all, size) => all.flatMap(picks => Array.from({ length: size }, (_, pick) => [...picks, pick])), [[]])

/** The result of each call, which is made in a render. */
function callAll(V, lists, call) {
  let results
  const render = () => {
    results = combinations(lists.map(list => list(V).length)).map(picks => {
      const args = picks.map((pick, index) => lists[index](V)[pick])
      const given = JSON.stringify(args.map(arg => outline(V, arg)))
      try {
        return { given, result: outline(V, call(V, args)) }
      } catch (error) {
        return { given, error: String(error) }
      }
    })
    return null
  }
  const app = V.createApp({ render })
  app.mount(document.createElement('div'))
  app.unmount()
  return results
}

/** Where Vue throws, no program that works on it makes the call. */
function expectSame(lists, call) {
  jest.spyOn(console, 'warn').mockImplementation(() => {})
  const [theirs, ours] = [vue, vuelo].map(V => callAll(V, lists, call))
  const differences = theirs.flatMap((expected, index) =>
    expected.error || JSON.stringify(expected.result) === JSON.stringify(ours[index].result)
      ? []
      : `${expected.given}\n Vue:   ${JSON.stringify(expected.result)}\n Vuelo: ${ours[index].error ?? JSON.stringify(ours[index].result)}`,
  )
  expect(theirs.some(({ error }) => !error)).toBe(true)
  expect(differences.slice(0, 3)).toEqual([])
}

it('has a place for every function that Vue exports', () => {
  const known = [...Object.keys({ ...ARGUMENTS, ...GUARDS }), ...wordsOf(ACTIONS), ...wordsOf(WITHOUT_ARGUMENTS)]
  const isHook = name => /^on[A-Z]/.test(name)
  expect(
    Object.keys(vue).filter(name => typeof vue[name] === 'function' && !isHook(name) && !known.includes(name)),
  ).toEqual([])
})

it.each([...Object.entries(ARGUMENTS), ...wordsOf(WITHOUT_ARGUMENTS).map(name => [name, []])])(
  '%s gives what it does on Vue',
  (name, lists) => expectSame(lists, (V, args) => V[name](...args)),
)

it.each(Object.entries(GUARDS))('%s lets the same events pass as on Vue', (name, list) =>
  expectSame([list, edge.events], (V, [modifiers, fields]) => {
    const calls = []
    const event = {
      ...fields,
      stopPropagation: () => void calls.push('stop'),
      preventDefault: () => void calls.push('prevent'),
    }
    V[name](() => calls.push('handler'), modifiers)(event)
    return calls
  }),
)
