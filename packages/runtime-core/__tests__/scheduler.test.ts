import { expectLoggedErrors, expectUnhandled } from '#testing/console'
import { fail, macrotask, times } from '#testing/helpers'
import {
  callWithAsyncErrorHandling,
  callWithErrorHandling,
  flushPreFlushCbs,
  nextTick,
  queueJob,
  queuePostFlushCb,
  queuePreFlushCb,
  ref,
  watch,
} from '../src'

let log
beforeEach(() => (log = []))
const job = (name, properties) => Object.assign(() => log.push(name), properties)

it('runs pre callbacks, jobs by id, and post callbacks, each once, in a microtask', async () => {
  const twice = job('id 1', { id: 1 })
  queuePostFlushCb([job('post'), job('post with id', { id: 5 })])
  for (const each of [job('no id'), job('id 2', { id: 2 }), twice, twice, job('inactive', { active: false })])
    queueJob(each)
  queuePreFlushCb(job('pre'))
  expect(log).toEqual([])
  expect(await nextTick(() => [...log])).toEqual(['pre', 'id 1', 'id 2', 'no id', 'post with id', 'post'])
})

it('fits in what is queued meanwhile, and repeats until all is drained', async () => {
  queueJob(Object.assign(() => (queueJob(job('id 2', { id: 2 })), queuePreFlushCb(job('pre'))), { id: 1 }))
  queueJob(job('id 3', { id: 3 }))
  queuePostFlushCb(() => (log.push('post'), queueJob(job('late'))))
  await nextTick()
  expect(log).toEqual(['id 2', 'id 3', 'post', 'pre', 'late'])
})

it.each([[queueJob], [queuePreFlushCb], [queuePostFlushCb]])(
  'lets a function queue itself by %p only with allowRecurse',
  async queue => {
    const [plain, recursive] = times(2, () => {
      const self = jest.fn(() => self.mock.calls.length < 3 && queue(self))
      return self
    })
    queue(plain)
    queue(Object.assign(recursive, { allowRecurse: true }))
    await nextTick()
    expect([plain.mock.calls.length, recursive.mock.calls.length]).toEqual([1, 3])
  },
)

it('runs pre callbacks on demand, also from one of them', async () => {
  queuePreFlushCb(() => (flushPreFlushCbs(), log.push('first')))
  queuePreFlushCb(job('second'))
  flushPreFlushCbs()
  expect(log).toEqual(['second', 'first'])
  await nextTick()
  expect(log).toHaveLength(2)
})

it('takes very many jobs and callbacks in any order', async () => {
  times(200_000, index => queueJob(job(-index, { id: -index })))
  queuePostFlushCb(times(200_000, () => () => {}))
  await nextTick()
  expect([log.length, log.every((id, index) => id === index - 199_999)]).toEqual([200_000, true])
})

it('runs everything else when a job throws, and stays usable', async () => {
  queueJob(() => fail('job'))
  queuePostFlushCb(job('post'))
  await expectUnhandled(nextTick, /job/)
  queueJob(job('next'))
  await nextTick()
  expect(log).toEqual(['post', 'next'])
})

it('drops and names a job that runs more than 100 times, until it is queued again', async () => {
  const spinner = () => (log.push(1), queueJob(spinner))
  spinner.allowRecurse = true
  for (const total of [100, 200]) {
    queueJob(spinner)
    await expectUnhandled(nextTick, /recursive updates.*spinner/)
    expect(log).toHaveLength(total)
  }
})

it('refuses to queue what is not a function', () => {
  expect(() => queueJob(undefined)).toThrow(/Only a function/)
})

it('calls functions with error handling', async () => {
  expect(callWithErrorHandling((a, b) => a + b, null, 14, [1, 2])).toBe(3)
  await expectUnhandled(() => callWithAsyncErrorHandling([() => fail('first'), job('second')], null, 14), /first/)
  await macrotask()
  expect(log).toEqual(['second'])
  expectLoggedErrors()
})

describe.each(['pre', 'post', 'sync'])('with %s watchers', flush => {
  it('never drops one that a long chain of others wakes', async () => {
    const total = ref(0)
    const links = times(600, () => ref(false))
    let seen
    watch(total, value => (seen = value), { flush })
    links.forEach((link, index) =>
      watch(
        link,
        () => {
          total.value++
          if (links[index + 1]) links[index + 1].value = true
        },
        { flush },
      ),
    )
    links[0].value = true
    await nextTick()
    expect(seen).toBe(600)
  })

  it('drops a ring of them that each wake a bystander, and not the bystander', async () => {
    const ring = times(3, () => ref(0))
    const total = ref(0)
    let seen
    watch(total, value => (seen = value), { flush })
    ring.forEach((link, index) => watch(link, () => (total.value++, ring[(index + 1) % 3].value++), { flush }))
    const run = async () => (ring[0].value++, nextTick())
    await expectUnhandled(run, /Maximum recursive/)
    expect(seen).toBe(total.value)
  })
})

it('ignores an argument to nextTick that is no function', async () => {
  await expect(nextTick(Promise.resolve('loaded'))).resolves.toBeUndefined()
})
