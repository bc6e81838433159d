/**
 * Random templates and states. Those that are not `wild` keep to what Vue gets right, so that it can be the judge.
 * Wild ones are judged by a fresh mount.
 */
import fc from 'fast-check'

const pick = (...values) => fc.constantFrom(...values)
// Last, since on a server Vue's compiler lets a component's later style undo it.
const isShow = attribute => attribute.startsWith('v-show')
const some = options =>
  fc
    .shuffledSubarray(options, { maxLength: Math.min(options.length, 3) })
    .map(list => list.toSorted((a, b) => isShow(a) - isShow(b)).join(' '))

const COMMON = [
  ':class="s.classes"',
  ':style="s.style"',
  ':title="s.text"',
  ':data-n="s.number"',
  ':aria-current="s.text"',
  ':hidden="s.maybe"',
  ':tabindex="s.number"',
  ':draggable="s.maybe"',
  ':lang.attr="s.text"',
  'v-bind="s.attrs"',
  'v-show="s.other"',
  'class="fixed"',
  '@click="hear(`click ${s.text}`)"',
  '@click.capture.self="hear(`capture`)"',
  '@[s.event].once="hear(`once`)"',
  'v-on="s.flag ? { ping: () => hear(`ping`) } : { pong: () => hear(`pong`) }"',
]

const ELEMENTS = {
  button: [':disabled="s.maybe"', ':value="s.text"', ':name="s.text"', 'type="button"'],
  input: [':readonly="s.maybe"', ':maxlength="s.number"', ':placeholder="s.text"', ':value="s.text"', ':list="s.text"'],
  video: [':loop="s.maybe"', ':width="s.number"', ':volume="s.flag ? 0.5 : 1"'],
  label: [':for="s.text"'],
  'plain-part': [':size="s.number"', ':some-name="s.text"'],
  'smart-part': [':items="s.list"', ':list="s.list"', ':active="s.flag"', ':online="s.other"', ':some-name="s.text"'],
}

const CONTROLS = [
  '<input v-model="s.entry">',
  '<textarea v-model.trim="s.entry" />',
  '<input type="number" v-model="s.amount">',
  '<input type="checkbox" v-model="s.flag">',
  '<input type="checkbox" v-model="s.choice" :true-value="1" :false-value="2">',
  '<input v-for="n in [1, 2, 3]" type="checkbox" :value="n" v-model="s.list">',
  '<form><input v-for="n in [1, 2, 3]" type="radio" name="r" :value="n" v-model="s.choice"></form>',
  '<select v-model="s.choice"><option v-for="n in [1, 2, 3]" :value="n">{{ n }}</option></select>',
  '<select multiple v-model.number="s.list"><option>1</option><option>2</option><option>3</option></select>',
]

const WILD_LEAVES = [
  '{{ s.text }}',
  '<input type="range" :max="s.flag ? 500 : 100" v-model="s.amount">',
  '<input type="range" :value="s.flag ? 300 : 5" :max="s.flag ? 500 : 10">',
  '<input :type="s.other ? `checkbox` : `text`" v-model="s.flag">',
  '<select v-model="s.choice"><Options /></select>',
  '<Hiding style="color: red" :style="s.style" v-show="s.flag" />',
  '<component is="style"><Slots>{{ s.text }} > b {}</Slots></component>',
  '<video :playsinline="s.maybe" />',
  '<pre>{{ s.flag ? "\\n" : "" }}<b /></pre>',
]

export const COMPONENTS = {
  Card: '<article class="card" :style="{ top: s.flag ? `1px` : null }"><slot>none</slot><slot name="foot" :n="s.number" /></article>',
  Forwarding: '<Card><slot /><template v-if="$slots.foot" #foot="{ n }"><slot name="foot" :n="n" /></template></Card>',
  Slots: '<slot />',
  Nothing: '<i v-if="false" />',
  Hiding: '<p v-show="s.other" />',
  Options: '<option v-for="n in s.list" :key="n" :value="n">{{ n }}</option>',
}

export function templates(isWild) {
  const flow = pick('', '', '', 'v-if="s.flag"', 'v-for="item in s.list" :key="item"')
  const leaf = fc.oneof(
    pick(
      'x',
      '{{ s.text }}<i v-if="false" />',
      '<b>fixed</b>',
      '<Nothing />',
      '<i v-if="s.other" ref="single" />',
      '<u v-html="s.text && `<b>${s.number}</b>`" />',
    ),
    pick('<s v-for="n in s.list" :key="n" ref="many">{{ n }}</s>', ...CONTROLS, ...(isWild ? WILD_LEAVES : [])),
    ...Object.entries(ELEMENTS).map(([tag, own]) =>
      fc.tuple(some(own), some(COMMON)).map(parts => `<${tag} ${parts.join(' ')} />`),
    ),
  )
  const { markup } = fc.letrec(tie => ({
    markup: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map(nodes => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc
        .tuple(pick('div', 'smart-part', 'Card', 'Forwarding'), flow, some(COMMON), tie('markup'))
        .map(([tag, flow, attributes, inner]) => `<${tag} ${flow} ${attributes}>${inner}</${tag}>`),
      fc
        .tuple(pick('Card', 'Forwarding'), tie('markup'))
        .map(([tag, inner]) => `<${tag}><template v-if="s.other" #foot="{ n }">{{ n }}${inner}</template></${tag}>`),
    ),
  }))
  return markup.map(inner => `<main>${inner.replaceAll(' v-model', ' data-model v-model')}</main>`)
}

function styles(isWild) {
  const tame = { color: pick('red', 'blue', null), fontSize: pick('1px', '2px !important'), '--a': pick(0, 'b') }
  const wild = {
    color: pick('red', false, undefined, ''),
    margin: pick('1px', '2px', null),
    marginTop: pick('3px', '4px', false),
    border: pick('1px solid', null),
    borderTopColor: pick('red', null),
    display: pick('flex', ['block', 'grid'], null),
    WebkitLineClamp: pick(2, null),
  }
  const object = fc
    .tuple(fc.record(isWild ? wild : tame), fc.shuffledSubarray(Object.keys(isWild ? wild : tame)))
    .map(([values, names]) => Object.fromEntries(names.map(name => [name, values[name]])))
  return fc.oneof(
    object,
    object,
    pick(null, 'color: green', 'left: 1px; --a: 1', ...(isWild ? ['display: grid; margin: 5px; --a: "x;y"'] : [])),
  )
}

export const states = isWild =>
  fc.record({
    flag: fc.boolean(),
    other: fc.boolean(),
    maybe: pick(true, false, null),
    text: pick('a', '', '"<b>&', null),
    entry: pick('', 'a', 'b c'),
    number: pick(0, 1, 20, undefined),
    amount: pick(1, 50),
    choice: pick(1, 2),
    list: fc.shuffledSubarray([1, 2, 3]),
    event: pick('ping', 'pong', null),
    classes: pick('a', ['a', { b: true }], { a: false, c: true }, null),
    style: styles(isWild),
    attrs: pick({ dir: 'ltr' }, { id: 'x', class: 'd' }, { role: 'note', style: { right: '1px' } }),
  })

/** Each step changes some of the state, and has a user work one of the controls. */
export const steps = isWild =>
  fc.array(
    fc.record({
      change: fc
        .tuple(states(isWild), fc.func(fc.boolean()))
        .map(([state, isKept]) => Object.fromEntries(Object.entries(state).filter(([key]) => isKept(key)))),
      control: fc.nat(20),
      value: pick('1', '3'),
    }),
    { minLength: 1, maxLength: 4 },
  )
