export const allNodes = root => [...root.childNodes].flatMap(node => [node, ...allNodes(node)])

/** The markup, without what no user can see: the order of attributes, and an empty class or style. */
export function canonicalHtml(root) {
  return [...root.childNodes]
    .map(node => {
      if (node.nodeType !== 1) return node.nodeType === 8 ? '<!---->' : node.data
      const attributes = [...node.attributes].filter(({ name, value }) => value || !/^(class|style)$/.test(name))
      return `<${[node.localName, ...attributes.map(({ name, value }) => `${name}="${value}"`).sort()].join(' ')}>${canonicalHtml(node)}</>`
    })
    .join('')
}
