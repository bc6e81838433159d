/** Draws the result of `inspectGraph`, laid out by dagre. Nodes that have run since the last drawing light up. */
window.createGraphView = (container, onChoose) => {
  const { h, render } = window.Vue
  const { graphlib, layout } = window.dagre
  const [WIDTH, HEIGHT] = [124, 42]
  let revisions = new Map()

  function nodeView(node, { x, y }) {
    const hasRun = revisions.has(node.id) && revisions.get(node.id) !== node.revision
    const choose = event => {
      if (event.type === 'keydown' && event.key !== 'Enter' && event.key !== ' ') return
      event.preventDefault()
      onChoose(node)
    }
    const button = { role: 'button', tabindex: 0, 'aria-label': node.name, onClick: choose, onKeydown: choose }
    return h('g', { key: node.id, class: { ran: hasRun }, transform: `translate(${x} ${y})`, ...button }, [
      h('rect', { x: -WIDTH / 2, y: -HEIGHT / 2, width: WIDTH, height: HEIGHT, rx: 6 }),
      h('text', { y: -2 }, node.name),
      h('text', { y: 13, class: 'detail' }, node.value ? `${node.kind} = ${node.value}` : node.kind),
    ])
  }

  return ({ nodes, edges }) => {
    const graph = new graphlib.Graph().setGraph({ nodesep: 18, ranksep: 36, marginx: 6, marginy: 6 })
    for (const { id } of nodes) graph.setNode(id, { width: WIDTH, height: HEIGHT })
    for (const { from, to } of edges) graph.setEdge(from, to, {})
    layout(graph)
    const { width, height } = graph.graph()
    const arrow = { id: 'arrow', viewBox: '0 0 8 8', refX: 8, refY: 4, markerWidth: 8, markerHeight: 8, orient: 'auto' }
    const line = edge =>
      h('polyline', {
        points: graph
          .edge(edge)
          .points.map(({ x, y }) => `${x},${y}`)
          .join(' '),
        'marker-end': 'url(#arrow)',
      })
    const picture = h('svg', { viewBox: `0 0 ${width} ${height}` }, [
      h('marker', arrow, h('path', { d: 'M0 0L8 4L0 8z', fill: 'gray' })),
      graph.edges().map(line),
      nodes.map(node => nodeView(node, graph.node(node.id))),
    ])
    render(picture, container)
    revisions = new Map(nodes.map(({ id, revision }) => [id, revision]))
  }
}
