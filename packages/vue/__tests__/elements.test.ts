import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { useBrowser } from '#testing/browser'

const openPage = useBrowser()

describe.each(['vue.global.js', 'vue.global.prod.js'])('%s', build => {
  const code = readFileSync(join(__dirname, '../dist', build), 'utf8')

  /** Runs `program` in a page, with `show(vnode)` rendering into `root`. */
  async function run(program, head = '') {
    const page = await openPage(`data:text/html,${head}<div id="root"></div>`)
    await page.evaluate(
      `${code}; var Other = Vue; ${code}; var { h } = Vue; var show = vnode => Vue.render(vnode, root)`,
    )
    return page.evaluate(program)
  }

  it('writes static markup and v-html under a Trusted Types policy', async () => {
    const rule = `<meta http-equiv="Content-Security-Policy" content="require-trusted-types-for 'script'; trusted-types vue own">`
    const result = await run(() => {
      const own = trustedTypes.createPolicy('own', { createHTML: text => text })
      const page = html =>
        h('p', [
          Vue.createStaticVNode('<i>a</i>', 1),
          h('b', { innerHTML: html }),
          h('iframe', { '^srcdoc': own.createHTML('c') }),
        ])
      return ['<u>b</u>', own.createHTML('d'), null].map(html => (show(page(html)), root.textContent))
    }, rule)
    expect(result).toEqual(['ab', 'ad', 'a'])
  })

  it('keeps the focus and the caret in a row that moves, with moveBefore or without', async () => {
    const result = await run(() => {
      const rows = ids =>
        h(
          'div',
          ids.map(id => h('p', { key: id }, h('input', { id, value: 'text' }))),
        )
      return [true, false].map(hasMoveBefore => {
        if (!hasMoveBefore) delete Element.prototype.moveBefore
        show(rows(['a', 'b', 'c']))
        a.focus()
        a.setSelectionRange(1, 2)
        show(rows(['b', 'c', 'a']))
        return [document.activeElement.id, a.selectionStart]
      })
    })
    expect(result).toEqual([
      ['a', 1],
      ['a', 1],
    ])
  })

  it("keeps a script's styles beside an object's, and none beside a text", async () => {
    const result = await run(() => {
      const styles = [
        { width: '1px', margin: '1px', marginTop: '2px' },
        { width: '1px', margin: '1px', marginTop: false },
        'width: 1px; top: 0',
        null,
      ]
      return styles.map((style, index) => {
        show(h('p', { style }))
        if (index === 0) Object.assign(root.firstChild.style, { width: '9px', color: 'red' })
        return root.firstChild.style.cssText
      })
    })
    expect(result.slice(1)).toEqual(['width: 1px; margin: 1px; color: red;', 'width: 1px; top: 0px;', ''])
  })

  it('leaves the size that a user may have dragged an element to', async () => {
    const result = await run(() => {
      const box = () => show(h('p', { style: { height: '40px', resize: 'both', overflow: 'auto' } }))
      box()
      root.firstChild.style.height = '90px'
      box()
      return root.firstChild.style.height
    })
    expect(result).toBe('90px')
  })

  it("gives a web component's properties what was bound, and keeps nothing under a name", async () => {
    const result = await run(() => {
      customElements.define(
        'data-view',
        class extends HTMLElement {
          count = 1
          open = false
          list = ''
          rowData = null
          rowCount = 0
        },
      )
      show(
        h('data-view', {
          count: null,
          open: '',
          list: [1],
          'row-data': [2],
          'row-count': 3,
          disabled: false,
          class: 'a',
          style: { top: 0 },
          onClick() {},
        }),
      )
      return [{ ...root.firstChild }, root.firstChild.getAttributeNames()]
    })
    expect(result).toEqual([
      { count: 0, open: true, list: [1], rowData: [2], rowCount: 0 },
      ['row-data', 'row-count', 'class', 'style'],
    ])
  })

  it('takes `disabled="false"` back when the tag is defined', async () => {
    const result = await run(async () => {
      show(h('late-button', { disabled: false, open: false }))
      const before = root.innerHTML
      customElements.define('late-button', class extends HTMLElement {})
      await new Promise(resolve => setTimeout(resolve))
      return [before, root.innerHTML]
    })
    expect(result).toEqual([
      '<late-button disabled="false" open="false"></late-button>',
      '<late-button open="false"></late-button>',
    ])
  })

  it('writes a style object that stays the same only while something else disturbs it', async () => {
    const result = await run(() => {
      const again = () => show(h('p', { style: { top: '1px' } }))
      again()
      again()
      const { style } = root.firstChild
      let writes = 0
      style.setProperty = (...args) => (writes++, CSSStyleDeclaration.prototype.setProperty.apply(style, args))
      again()
      again()
      const writesAtRest = writes
      root.firstChild.setAttribute('style', 'top: 2px')
      again()
      return [writesAtRest, style.top]
    })
    expect(result).toEqual([0, '1px'])
  })

  it("is not misled by the names of a form's controls", async () => {
    const result = await run(() => {
      const controls = ['style', 'remove', 'step'].map(name => h('input', { name }))
      show(h('div', [[h('form', { style: { top: '1px' }, step: 'one' }, controls)], 'after']))
      const attributes = ['style', 'step'].map(name => root.querySelector('form').getAttribute(name))
      show(h('div', [[], 'after']))
      return [attributes, root.innerHTML]
    })
    expect(result).toEqual([['top: 1px;', 'one'], '<div>after</div>'])
  })

  it('hears an event that another copy has heard, and one that is dispatched again', async () => {
    const result = await run(() => {
      const heard = []
      const event = new Event('ping', { bubbles: true })
      const page = onPing => h('p', { onPing }, h('b', { onPing: () => heard.push('host') }))
      show(page(null))
      root.querySelector('b').dispatchEvent(event)
      show(page(() => heard.push('late')))
      root.querySelector('b').dispatchEvent(event)
      Other.render(Other.h('i', { onPing: () => heard.push('guest') }), root.querySelector('b'))
      root.querySelector('i').dispatchEvent(new Event('ping', { bubbles: true }))
      return heard
    })
    expect(result).toEqual(['host', 'host', 'late', 'guest', 'host', 'late'])
  })

  it("sets a component's CSS variables before a root that replaces another is mounted", async () => {
    const result = await run(async () => {
      const [key, seen] = [Vue.ref(0), []]
      const Leaf = {
        render: () => h('p'),
        mounted() {
          seen.push(this.$el.style.getPropertyValue('--size'))
        },
      }
      const Switch = () => h(Leaf, { key: key.value })
      show(h({ setup: () => (Vue.useCssVars(() => ({ size: '1px' })), () => h(Switch)) }))
      key.value++
      await Vue.nextTick()
      return seen
    })
    expect(result).toEqual(['', '1px'])
  })
})
