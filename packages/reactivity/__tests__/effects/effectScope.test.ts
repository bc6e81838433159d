import { expectLoggedErrors, expectWarnings } from '#testing/console'
import { fail } from '#testing/helpers'
import { effect, effectScope, getCurrentScope, isReactive, onScopeDispose, reactive, ref, watch } from '../../src'
import { record } from '../support'

it('stops effects, then disposers, then inner scopes, but no detached scope', () => {
  const log = []
  const scope = effectScope()
  scope.run(() => {
    effectScope().run(() => onScopeDispose(() => log.push('inner')))
    effectScope(true).run(() => onScopeDispose(() => log.push('detached')))
    onScopeDispose(() => log.push('disposer'))
    effect(() => {}, { onStop: () => log.push('effect') })
  })
  scope.cleanups.push(() => log.push('pushed'))
  scope.stop()
  scope.stop()
  expect([log, scope.active]).toEqual([['effect', 'disposer', 'pushed', 'inner'], false])
})

it('pauses and resumes everything within', () => {
  const count = ref(0)
  const scope = effectScope()
  const seen = scope.run(() => effectScope().run(() => record(() => count.value)))
  scope.pause()
  count.value++
  count.value++
  expect(seen).toEqual([0])
  scope.resume()
  expect(seen).toEqual([0, 2])
})

it('is current during run, even one that throws, and between on and off', () => {
  const [outer, inner] = [effectScope(), effectScope()]
  outer.on()
  inner.on()
  inner.on()
  expect(() => outer.run(() => fail('inside'))).toThrow('inside')
  inner.off()
  expect(getCurrentScope()).toBe(inner)
  inner.off()
  expect(getCurrentScope()).toBe(outer)
  outer.off()
  expect(getCurrentScope()).toBeUndefined()
})

it('leaves no scope current when two are turned off out of order', () => {
  const [first, second] = [effectScope(), effectScope()]
  first.on()
  second.on()
  first.off()
  second.off()
  expect(getCurrentScope()).toBeUndefined()
})

it('finishes stopping whatever throws', () => {
  const disposer = jest.fn()
  const scope = effectScope()
  scope.run(() => {
    effect(onCleanup => onCleanup(() => fail('first')))
    onScopeDispose(() => fail('second'))
    effectScope().run(() => onScopeDispose(disposer))
  })
  expect(() => scope.stop()).toThrow('first')
  expectLoggedErrors(/second/)
  expect(disposer).toHaveBeenCalledTimes(1)
})

it('lets a disposer stop its scope or a sibling, and tracks nothing for the caller', () => {
  const count = ref(0)
  const log = []
  const scope = effectScope()
  scope.run(() => {
    effectScope().run(() => onScopeDispose(() => (scope.stop(), sibling.stop(), log.push(count.value))))
    const sibling = effectScope()
    sibling.run(() => onScopeDispose(() => log.push('sibling')))
  })
  const runs = record(() => scope.stop())
  count.value++
  expect([log, runs.length]).toEqual([['sibling', 0], 1])
})

it('keeps nothing alive that is made after it stopped', () => {
  const count = ref(0)
  const log = []
  const scope = effectScope()
  scope.run(() => {
    scope.stop()
    watch(count, () => log.push('watcher'))
    effect(() => log.push(count.value))
    onScopeDispose(() => log.push('disposed'))
  })
  count.value++
  expect([log, scope.run(() => 'ran')]).toEqual([[0, 'disposed'], undefined])
  expectWarnings(/has been stopped/)
})

it('aborts its signal, whether asked for before or after the stop', () => {
  const [early, late] = [effectScope(), effectScope()]
  const { signal } = early
  expect(signal.aborted).toBe(false)
  early.stop()
  late[Symbol.dispose ?? Symbol.for('Symbol.dispose')]()
  expect([signal.aborted, late.signal.aborted]).toEqual([true, true])
})

it('warns of a disposer outside a scope, unless silenced', () => {
  onScopeDispose(() => {}, true)
  onScopeDispose(() => {})
  expectWarnings(/outside a scope/)
})

it('is never made reactive, and neither is an effect', () => {
  const state = reactive({ scope: effectScope(), effect: effect(() => {}).effect })
  expect([isReactive(state.scope), isReactive(state.effect)]).toEqual([false, false])
})
