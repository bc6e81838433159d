/** Knows which component is being set up, which is rendering, and which app is lending its injections. */
import { runDetached, swapOwner, swapSubscriber } from '@vuelo/reactivity'
import type { AppContext, Instance } from './model'

let current: Instance | null = null
let rendering: Instance | null = null
let scopeId: string | null = null
let app: AppContext | undefined
let outerApp: AppContext | undefined

/** The component whose `setup` or lifecycle hook is running. */
export const currentInstance = (): Instance | null => current

export const renderingInstance = (): Instance | null => rendering

export const lendingApp = (): AppContext | undefined => app
/** The app that was lending its injections when the present render began. */
export const surroundingApp = (): AppContext | undefined => outerApp
export const currentScopeId = (): string | null => scopeId

/** The component whose `setup`, lifecycle hook or render function is running. */
export const getCurrentInstance = (): Instance | null => current ?? rendering

/** Calls `fn` untracked, with the component and its scope current. */
export function runInInstance<T>(instance: Instance, fn: () => T): T {
  const outer = current
  const outerOwner = swapOwner(instance.scope)
  const outerSubscriber = swapSubscriber(undefined)
  current = instance
  try {
    return fn()
  } finally {
    current = outer
    swapOwner(outerOwner)
    swapSubscriber(outerSubscriber)
  }
}

export function runWithApp<T>(context: AppContext, fn: () => T): T {
  const outer = app
  app = context
  try {
    return fn()
  } finally {
    app = outer
  }
}

/** Calls `fn` as if from the top level, so that a tree takes nothing from the code that happens to render it. */
export function runAfresh<T>(fn: () => T): T {
  const outer = current
  const outerOwner = swapOwner(undefined)
  const outerRendering = swapRenderingInstance(null)
  const [lender, outerLender] = [app, outerApp]
  current = null
  outerApp = app ?? outerApp
  app = undefined
  try {
    return runDetached(fn)
  } finally {
    app = lender
    outerApp = outerLender
    current = outer
    swapOwner(outerOwner)
    swapRenderingInstance(outerRendering)
  }
}

/** For an async `setup`, which is left and entered again at each `await`. */
export function setCurrentInstance(instance: Instance | null): void {
  current = instance
  swapOwner(instance?.scope)
}

/** Returns the component that was rendering, for the caller to put back in `finally`. */
export function swapRenderingInstance(instance: Instance | null): Instance | null {
  const outer = rendering
  rendering = instance
  scopeId = instance?.type.__scopeId ?? null
  return outer
}

/** Gives the vnodes made from now on a scoped-style id. Compiled code calls it around hoisted vnodes. */
export function pushScopeId(id: string | null): void {
  scopeId = id
}

/** Undoes `pushScopeId`. */
export function popScopeId(): void {
  scopeId = null
}
