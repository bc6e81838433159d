/** Frames a demo: a heading, the demo's own code, and a panel that `log` writes to. */
{
  const element = (tag, properties, ...children) => {
    const node = Object.assign(document.createElement(tag), properties)
    node.append(...children)
    return node
  }
  const panel = (title, ...content) => element('section', {}, element('h2', {}, title), ...content)

  const dedent = text => {
    const lines = text.replace(/^\s*\n|\s+$/g, '').split('\n')
    const indent = lines[0].search(/\S/)
    return lines.map(line => line.slice(Math.min(indent, line.search(/\S|$/)))).join('\n')
  }

  const output = element('ol', { id: 'log', ariaLive: 'polite' })
  window.log = line => output.append(element('li', {}, String(line)))
  document.head.append(element('link', { rel: 'icon', href: 'data:,' }))

  // This comes after parsing but before the demo's module, which may replace the markup that is shown as code.
  document.addEventListener(
    'readystatechange',
    () => {
      const code = (language, text) => element('code', { className: `language-${language}` }, dedent(text))
      const markup = [...document.querySelectorAll('[data-show-source]')].flatMap(node => [
        code(node.matches('style') ? 'css' : 'html', node.innerHTML),
        '\n\n',
      ])
      const source = [...markup, code('javascript', document.querySelector('#demo').textContent)]
      const home = element('a', { href: '../index.html' }, 'Vuelo')
      document.body.prepend(element('header', {}, home, element('h1', {}, document.title.split(' · ')[0])))
      document.body.append(
        element(
          'main',
          { className: 'panels' },
          panel('Output', ...document.querySelectorAll('.stage'), output),
          panel('Code', element('pre', { tabIndex: 0 }, ...source)),
        ),
      )
      document.head.append(element('script', { src: '../dist/highlighter.js' }))
    },
    { once: true },
  )
}
