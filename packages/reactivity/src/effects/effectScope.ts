/**
 * Groups effects, so that they can be stopped or paused together.
 *
 * Invariant: stopping a scope stops everything in it, whatever throws on the way.
 */
import { DISPOSE } from './dispose'
import { callAll, type Failure, forEachSafely, keepFirst, warn } from '../errors'
import { runDetached, swapSubscriber } from '../graph/tracking'
import { setMarks } from '../marks'
import {
  createRing,
  currentOwner,
  editableMembers,
  joinRing,
  leaveRing,
  type Member,
  membersOf,
  type Owner,
  type RingNode,
  swapOwner,
  takeFirst,
} from './membership'

/** The scope that an `on` has displaced, and what the `on` before it had. */
interface Displaced {
  owner: Owner | undefined
  earlier: Displaced | undefined
}

type Method = 'pause' | 'resume' | 'stop'

/** See `effectScope`. */
export class EffectScope implements Owner, Member {
  /** False once the scope has been stopped. */
  active = true
  /** The scope that it was made in, unless it is detached or stopped. Nuxt climbs these. */
  parent: EffectScope | undefined = undefined
  /** The disposers. VueUse pushes to this array. */
  cleanups: (() => void)[] = []
  /** @internal */
  readonly effectRing = createRing()
  /** @internal */
  previousMember: RingNode | undefined = undefined
  /** @internal */
  nextMember: RingNode | undefined = undefined
  private scopeRing: RingNode | undefined = undefined
  private displaced: Displaced | undefined = undefined
  private isPaused?: boolean
  private controller?: AbortController
  /** Made under a stopped scope, as after a late `await`, which is nobody's mistake. */
  private wasNeverActive?: boolean

  constructor(readonly detached = false) {
    const parent = detached ? undefined : getCurrentScope()
    if (!parent) return
    if (parent.active) {
      this.parent = parent
      joinRing((parent.scopeRing ??= createRing()), this)
    } else {
      this.active = false
      this.wasNeverActive = true
    }
  }

  /** The live scopes that were made directly in it, as a new array. */
  get scopes(): EffectScope[] {
    return membersOf(this.scopeRing)
  }

  /** The scope's live effects and watchers. What is taken out of the array outlives the scope, and what is put in joins it. */
  get effects(): { stop(): void }[] {
    return editableMembers(this.effectRing)
  }

  set effects(effects: { stop(): void }[]) {
    this.effects.splice(0, Infinity, ...effects)
  }

  /** @internal */
  get mayHaveDisposers(): boolean {
    return this.cleanups.length > 0 || this.scopeRing !== undefined
  }

  /** Aborts when the scope stops. */
  get signal(): AbortSignal {
    this.controller ??= new AbortController()
    if (!this.active) this.controller.abort()
    return this.controller.signal
  }

  /** Calls `fn` with this scope current and returns its result. A stopped scope calls nothing. */
  run<T>(fn: () => T): T | undefined {
    if (!this.active) {
      if (__DEV__ && !this.wasNeverActive)
        warn('This effect scope has been stopped, so it runs nothing. Create a new one.')
      return
    }
    const outer = swapOwner(this)
    try {
      return fn()
    } finally {
      swapOwner(outer)
    }
  }

  /** Makes this scope current until the matching `off`. */
  on(): void {
    this.displaced = { owner: swapOwner(this), earlier: this.displaced }
  }

  /** Undoes the latest `on`. */
  off(): void {
    if (!this.displaced) return
    const outer = this.displaced.owner
    this.displaced = this.displaced.earlier
    let inner = getCurrentScope()
    if (inner === this) return void swapOwner(outer)
    // Async setup can interleave two scopes' calls. Cut this one out of the chain, or it would be restored later.
    const seen = new Set<EffectScope>()
    while (inner && inner !== this && inner.displaced && !seen.has(inner)) {
      seen.add(inner)
      const latest: Displaced = inner.displaced
      inner = latest.owner as EffectScope | undefined
      if (inner === this) latest.owner = outer
    }
  }

  /** Holds back the effects of this scope and the scopes in it. */
  pause(): void {
    for (const scope of this.tree('pause')) {
      if (scope !== this && scope.overrides('pause')) scope.pause()
      else scope.pauseOwn()
    }
  }

  /** Runs the effects that missed a change while the scope was paused, those of the scopes inside first. */
  resume(): void {
    if (!this.isPaused) return
    forEachSafely(this.tree('resume').reverse(), scope =>
      scope !== this && scope.overrides('resume') ? scope.resume() : scope.resumeOwn(),
    )
  }

  /** Stops the effects, calls the disposers, and then stops the scopes inside. Throws the first error at the end. */
  stop(): void {
    const caller = swapSubscriber(undefined)
    try {
      if (this.scopeRing === undefined) return this.stopOwn()
      forEachSafely(this.tree('stop'), scope =>
        scope !== this && scope.overrides('stop') ? scope.stop() : scope.stopOwn(),
      )
    } finally {
      swapSubscriber(caller)
    }
  }

  [DISPOSE](): void {
    this.stop()
  }

  private stopOwn(): void {
    if (!this.active) return
    let failure: Failure
    this.active = false
    leaveRing(this)
    const { effectRing, cleanups } = this
    while (effectRing.nextMember !== effectRing || cleanups.length) {
      try {
        if (effectRing.nextMember === effectRing) callAll(cleanups.splice(0))
        else takeFirst(effectRing).stop()
      } catch (error) {
        failure = keepFirst(failure, error)
      }
    }
    this.parent = undefined
    this.controller?.abort()
    if (failure) throw failure.error
  }

  private pauseOwn(): void {
    this.isPaused = true
    for (const effect of membersOf(this.effectRing)) effect.pause()
  }

  private resumeOwn(): void {
    if (!this.isPaused) return
    this.isPaused = false
    forEachSafely(membersOf(this.effectRing), effect => effect.resume())
  }

  private overrides(method: Method): boolean {
    return this[method] !== EffectScope.prototype[method]
  }

  /**
   * This scope and all within it, parents first. No recursion, since scopes can nest to any depth.
   *
   * @param method What is to be done to them. A scope that overrides it sees to those within it itself.
   * @internal
   */
  tree(method?: Method): EffectScope[] {
    const scopes: EffectScope[] = []
    const stack: EffectScope[] = [this]
    while (stack.length) {
      const scope = stack.pop()!
      scopes.push(scope)
      if (method && scope !== this && (scope.overrides(method) || (method === 'resume' && !scope.isPaused))) continue
      const inner = membersOf<EffectScope>(scope.scopeRing)
      // The list for resuming is read backwards.
      for (const child of method === 'resume' ? inner : inner.reverse()) stack.push(child)
    }
    return scopes
  }
}

setMarks(EffectScope, { __v_skip: true })

/**
 * Creates a scope that collects the effects, watchers and scopes made inside its `run`.
 *
 * @param detached Keeps the scope out of the current one, so that it outlives it.
 */
export function effectScope(detached?: boolean): EffectScope {
  return new EffectScope(detached)
}

/** The scope that is collecting effects now, if any. */
export function getCurrentScope(): EffectScope | undefined {
  return currentOwner() as EffectScope | undefined
}

/** Calls `disposer` when the current scope stops, or at once if it already has. */
export function onScopeDispose(disposer: () => void, failSilently = false): void {
  const scope = getCurrentScope()
  if (scope?.active) scope.cleanups.push(disposer)
  else if (scope) runDetached(disposer)
  else if (__DEV__ && !failSilently) {
    warn('onScopeDispose() was called outside a scope, so it has no effect. Call it in setup() or scope.run().')
  }
}
