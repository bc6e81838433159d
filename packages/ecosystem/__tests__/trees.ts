/** Random trees as plain data, which either runtime can render. */
import fc from 'fast-check'

export const plainText = fc.constantFrom('a', 'b', '')
export const awkwardText = fc
  .array(
    fc.constantFrom(
      'a',
      ' ',
      '<',
      '>',
      '&',
      '"',
      "'",
      '&amp;',
      '</div>',
      '<!--',
      '-->',
      '-',
      '\n',
      '\r\n',
      '😀',
      '<script>',
      '{{',
      ';',
    ),
    { maxLength: 3 },
  )
  .map(parts => parts.join(''))

export function trees(text) {
  const key = fc.option(fc.nat(7), { nil: undefined, freq: 4 })
  const props = fc.record(
    {
      title: text,
      class: fc.oneof(text, fc.record({ on: fc.boolean() })),
      'data-n': fc.nat(1),
      hidden: fc.boolean(),
      style: fc.record({ color: fc.constantFrom('red', 'blue', null) }),
    },
    { requiredKeys: [] },
  )
  return fc.letrec(tie => ({
    children: fc
      .array(tie('node'), { maxLength: 6 })
      .map(nodes =>
        nodes.filter(
          (node, index) => node?.key === undefined || nodes.findIndex(other => other?.key === node.key) === index,
        ),
      ),
    node: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'tree' },
      fc.oneof(
        text,
        fc.constant(null),
        fc.record({ kind: fc.constant('comment'), text }),
        fc.record({ kind: fc.constant('b'), key, props, children: text }),
      ),
      fc.record({ kind: fc.constantFrom('div', 'section'), key, props, children: tie('children') }),
      fc.record({
        kind: fc.constantFrom('fragment', 'Boxed', 'Spread', 'First', 'Functional'),
        key,
        label: text,
        children: tie('children'),
      }),
    ),
  })).children
}

/** Returns a function from data to vnodes. The components write their hooks to `log`. */
export function builder(V, log = []) {
  const { h } = V
  const logged = (name, render) => ({
    props: ['label'],
    setup(props, { slots }) {
      for (const hook of [
        'onBeforeMount',
        'onMounted',
        'onBeforeUpdate',
        'onUpdated',
        'onBeforeUnmount',
        'onUnmounted',
      ]) {
        V[hook](() => log.push(`${hook} ${name} ${props.label}`))
      }
      return () => render(props, slots)
    },
  })
  const components = {
    Boxed: logged('Boxed', (props, slots) => h('article', { title: props.label }, slots.default())),
    Spread: logged('Spread', (_props, slots) => slots.default()),
    First: logged('First', (_props, slots) => slots.default().find(child => child.type !== V.Text)),
    Functional: (props, { slots }) => h('aside', [props.label, ...slots.default()]),
  }
  function build(node) {
    if (Array.isArray(node)) return node.map(build)
    if (!node?.kind) return node
    const { kind, key, label, children } = node
    if (kind === 'comment') return h(V.Comment, node.text)
    if (kind === 'fragment') return h(V.Fragment, { key }, build(children))
    if (components[kind]) return h(components[kind], { key, label }, () => build(children))
    return h(kind, { key, ...node.props }, build(children))
  }
  return build
}
