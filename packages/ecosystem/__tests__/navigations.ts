/** Generates sites whose pages sit in built-ins, and navigates them, letting each navigation end before the next. */
import fc from 'fast-check'

const maybe = arbitrary => fc.option(arbitrary, { nil: undefined, freq: 2 })

/** An outlet shows one of its pages, inside the built-ins that it has, in a router's order. Pages hold outlets in turn. */
function outlet(depth) {
  const page = fc.record({
    loading: fc.constantFrom('none', 'none', 'none', 'setup', 'setup', 'lazy', 'lazy', 'absent'),
    outlets: depth > 0 ? fc.array(outlet(depth - 1), { maxLength: 2 }) : fc.constant([]),
  })
  return fc.record({
    teleport: maybe(maybe(fc.record({ disabled: fc.boolean(), defer: fc.boolean() }))),
    transition: maybe(
      fc.record({
        mode: fc.constantFrom(undefined, 'out-in', 'in-out'),
        appear: fc.boolean(),
        isInstant: fc.constantFrom(false, false, true),
        isDistant: fc.constantFrom(false, false, true),
      }),
    ),
    keepAlive: maybe(fc.record({ max: fc.constantFrom(undefined, 1, 2), exclude: fc.constantFrom(undefined, /1$/) })),
    suspense: maybe(fc.record({ timeout: fc.constantFrom(undefined, 0), suspensible: fc.boolean() })),
    pages: fc.array(page, { minLength: 2, maxLength: 3 }),
  })
}

/**
 * Takes out of a site what would meet a fault of Vue's that Vuelo does not have. `around` says what the outlet is in.
 */
function tame(given, around = {}) {
  const { teleport, transition, suspense } = given
  // Vue deactivates and unmounts kept pages too late, if they make way for a fallback.
  const keepAlive = around.timesOut ? undefined : given.keepAlive
  const pages = given.pages.map(({ loading, outlets }) => {
    const keepers = (around.keepers ?? 0) + (keepAlive ? 1 : 0)
    const hasLoaded = around.hasLoaded || loading !== 'none'
    const timesOut = around.timesOut || suspense?.timeout === 0
    const inside = { keepers, hasLoaded, timesOut, isSuspended: around.isSuspended || !!suspense }
    const isKeptPlainly = keepAlive ? !around.isSuspended || loading === 'none' : !hasLoaded
    return {
      loading,
      // It activates twice under two keepers, too early what is loading, and never the children of a lazy page.
      hearsActivation: keepers === 1 && isKeptPlainly,
      outlets: outlets.map(each => tame(each, inside)),
    }
  })
  return {
    // It leaves teleported content on the screen when its page is put away.
    teleport: around.keepers ? undefined : teleport,
    transition: transition && {
      ...transition,
      // It has the content of a nested Suspense enter while the outer one still waits.
      appear: transition.appear && !(suspense && around.isSuspended),
      // It loses the `unmounted` hooks of content whose leave ends at once.
      isInstant: transition.isInstant && !(suspense && transition.mode === 'out-in'),
    },
    // It plays a second leave for a page that it pushes out of the cache.
    keepAlive: keepAlive && transition ? {} : keepAlive,
    // It calls `mounted` outside the document, for what a nested Suspense shows while the outer one waits.
    suspense: suspense && {
      suspensible: suspense.suspensible || !!around.isSuspended,
      // It loses a page that loads while the old one is making way for the fallback.
      timeout: transition?.mode === 'out-in' ? undefined : suspense.timeout,
    },
    hasFallback: !around.isSuspended,
    pages,
  }
}

export const sites = fc.oneof(outlet(0), outlet(1)).map(site => tame(site))

export const navigations = fc.array(fc.record({ outlet: fc.nat(5), page: fc.nat(2) }), { maxLength: 6 })

const LIFECYCLE = ['BeforeMount', 'Mounted', 'BeforeUpdate', 'Updated', 'BeforeUnmount', 'Unmounted']
const ACTIVATION = ['Activated', 'Deactivated']

async function microtasks() {
  for (let tick = 0; tick < 30; tick++) await null
}

/** Gives what has been called, and what is shown then, for the first render, each step and the unmount. */
export async function play(V, site, steps) {
  const { h } = V
  const [log, unfinished, routers, choices] = [[], [], {}, V.reactive({})]
  const note = entry => () => void log.push(entry)
  const load = name => new Promise(resolve => unfinished.push([`load ${name}`, resolve]))

  function transitionHooks(isInstant) {
    const noted = hook => el => void log.push(`${el.id} ${hook}`)
    const held = hook => (el, done) => (noted(hook)(el), unfinished.push([`end ${hook} ${el.id}`, done]))
    return Object.fromEntries(
      ['Enter', 'Leave'].flatMap(hook => [
        [`onBefore${hook}`, noted(`Before${hook}`)],
        [`on${hook}`, isInstant ? noted(hook) : held(hook)],
        [`onAfter${hook}`, noted(`After${hook}`)],
      ]),
    )
  }

  function pageOf({ loading, outlets, hearsActivation }, name, isSuspended) {
    if (loading === 'absent') return null
    const inner = outlets.map((each, position) => outletOf(each, `${name}${'ab'[position]}`))
    const setup = () => {
      log.push(`${name} setup`)
      for (const hook of [...LIFECYCLE, ...(hearsActivation ? ACTIVATION : [])]) V[`on${hook}`](note(`${name} ${hook}`))
      const render = () =>
        h(
          'section',
          { id: name },
          inner.map(each => h('div', h(each))),
        )
      return loading === 'setup' && isSuspended ? load(name).then(() => render) : render
    }
    return loading === 'lazy' ? V.defineAsyncComponent(() => load(name).then(() => ({ setup }))) : { name, setup }
  }

  function outletOf({ teleport, transition, keepAlive, suspense, hasFallback, pages }, name) {
    const components = pages.map((page, index) => pageOf(page, `${name}${index}`, !!suspense))
    const Fallback = pageOf({ outlets: [] }, `${name}f`, false)
    const listeners = Object.fromEntries(
      ['Pending', 'Fallback', 'Resolve'].map(each => [`on${each}`, note(`${name} ${each}`)]),
    )
    const hooks = transitionHooks(transition?.isInstant)
    const visited = new Set([0])
    routers[name] = wanted => {
      const index = wanted % pages.length
      // Vue has a kept page under Suspense enter twice, and activates it before it is back in the document.
      if (!(keepAlive && suspense && visited.has(index))) choices[name] = index
      visited.add(index)
    }
    const page = () => h(components[choices[name] ?? 0] ?? V.Comment)
    const suspended = () =>
      suspense
        ? h(V.Suspense, { ...suspense, ...listeners }, { default: page, fallback: () => hasFallback && h(Fallback) })
        : page()
    const kept = () => (keepAlive ? h(V.KeepAlive, { ...keepAlive }, [suspended()]) : suspended())
    // With a component between them, the transition does not see the pages.
    const Between = { render: kept }
    const { mode, appear, isDistant } = transition ?? {}
    const animated = () =>
      transition ? h(V.Transition, { mode, appear, css: false, ...hooks }, isDistant ? () => h(Between) : kept) : kept()
    return { render: () => (teleport ? h(V.Teleport, { ...teleport, to: 'aside' }, [animated()]) : animated()) }
  }

  async function settle(action) {
    action()
    await microtasks()
    while (unfinished.length > 0) {
      const [name, finish] = unfinished.shift()
      log.push(`(${name})`)
      finish()
      await microtasks()
    }
    return [...log.splice(0), `shows ${shownPages()}`].join(', ')
  }

  const shownPages = () => [...document.querySelectorAll('section')].map(({ id }) => id).sort()
  document.body.innerHTML = '<main></main><aside></aside>'
  const app = V.createApp(outletOf(site, 'p'))
  app.config.warnHandler = () => {}
  const results = [await settle(() => app.mount('main'))]
  for (const { outlet, page } of steps) {
    const names = shownPages().map(id => id.slice(0, -1))
    results.push(await settle(() => routers[names[outlet % names.length]]?.(page)))
  }
  return [...results, await settle(() => app.unmount())]
}
