import { effectScope, getCurrentInstance, h, onUnmounted, ref, shallowRef, Suspense, watch } from 'vue'
import { collectGarbage, fail, go, isProduction, mount, notingErrors, quietly, sleep } from './stage.js'

export const programs = {
  "a store's watcher reports to the page that made it for as long as that lives": {
    gives: ['captured'],
    async run() {
      const [count, isShown, log] = [ref(0), ref(true), []]
      const Page = { setup: () => void effectScope(true).run(() => watch(count, () => fail('no'))), render: () => null }
      const { after } = mount({ errorCaptured: () => !log.push('captured'), render: () => isShown.value && h(Page) })
      await after(() => count.value++)
      await after(() => (isShown.value = false))
      return quietly(() =>
        after(() => count.value++).then(
          () => log,
          () => log,
        ),
      )
    },
  },

  "a store's watcher does not keep the page that made it": {
    gives: [true, 1],
    async run() {
      const [count, isShown] = [ref(0), ref(true)]
      let [page, calls] = [undefined, 0]
      const useStore = () => effectScope(true).run(() => watch(count, () => calls++))
      const Page = { setup: () => ((page = new WeakRef(getCurrentInstance())), useStore(), { rows: [] }), render() {} }
      const { after } = mount(() => h('div', isShown.value ? [h(Page)] : []))
      await after(() => (isShown.value = false))
      // Development keeps its events for a while, in case the devtools turn up.
      if (!isProduction) await sleep(3200)
      await collectGarbage()
      await after(() => count.value++)
      return [page.deref() === undefined, calls]
    },
  },

  "a store's post watcher outlives a page that was left while it loaded": {
    gives: [1, 2],
    async run() {
      const [count, page, log] = [ref(0), shallowRef('p'), []]
      const useStore = () => effectScope(true).run(() => watch(count, now => log.push(now), { flush: 'post' }))
      const Slow = { setup: () => (useStore(), new Promise(() => {})) }
      const { after } = mount(() => h(Suspense, () => h(page.value)))
      for (const next of [Slow, 'b']) await after(() => (page.value = next))
      for (const next of [1, 2]) await after(() => (count.value = next))
      return log
    },
  },

  "a watcher that outlives its component still runs after that one's parent has rendered": {
    gives: ['parent', 'watcher'],
    async run() {
      const [count, isShown, log] = [ref(0), ref(true), []]
      const Child = {
        setup: () => void effectScope(true).run(() => watch(count, () => log.push('watcher'))),
        render: () => null,
      }
      mount({ render: () => (log.push('parent'), h('p', [count.value, isShown.value && h(Child)])) })
      await go(isShown, false)
      log.length = 0
      await go(count, 1)
      return log
    },
  },

  "a store's paused watcher stays paused when its maker goes": {
    gives: [0, 1],
    async run() {
      const draft = ref(0)
      let [saver, saves] = [undefined, 0]
      const start = () => (saver = watch(draft, () => saves++, { flush: 'post' }))
      const { app } = mount({ setup: () => (effectScope(true).run(start), () => null) })
      saver.pause()
      draft.value++
      app.unmount()
      await sleep()
      const whilePaused = saves
      saver.resume()
      await sleep()
      return [whilePaused, saves]
    },
  },

  "a store's watcher reports to its maker's app while the maker is being unmounted": {
    gives: ['gone'],
    async run() {
      const [isShown, user, log] = [ref(true), ref('Ann'), []]
      const Page = {
        setup() {
          effectScope(true).run(() => watch(user, () => fail('gone')))
          onUnmounted(() => (user.value = null))
          return () => null
        },
      }
      mount(() => (isShown.value ? h(Page) : null), notingErrors(log))
      await go(isShown, false)
      return log
    },
  },

  "in the component's own hook, $watch joins the running scope": {
    gives: [],
    async run() {
      const [scope, seen] = [effectScope(), []]
      const { vm, after } = mount({
        data: () => ({ count: 0 }),
        created() {
          scope.run(() => this.$watch('count', now => seen.push(now)))
        },
        render: () => null,
      })
      scope.stop()
      await after(() => vm.count++)
      return seen
    },
  },
}
