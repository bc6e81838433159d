/** What the compiler's output for `<script setup>` calls. */
import { isArray, isFunction, toDeclarations } from '@vuelo/shared'
import { currentInstance, setCurrentInstance } from '../current'
import { warn } from '../dev/warning'
import type { Data } from '../model'

type Declaration = readonly string[] | Data

/** Adds the defaults of `withDefaults` or a destructuring to a props declaration. */
export function mergeDefaults(declaration: Declaration, defaults: Data): Data {
  const props = { ...toDeclarations(declaration) }
  for (const name in defaults) {
    if (name.startsWith('__skip')) continue
    if (!(name in props)) {
      if (__DEV__) warn(`There is a default for "${name}", which is not a declared prop.`)
      continue
    }
    const declared = props[name]
    const options = isArray(declared) || isFunction(declared) ? { type: declared } : (declared as object | null)
    props[name] = { ...options, default: defaults[name], ...(!!defaults[`__skip_${name}`] && { skipFactory: true }) }
  }
  return props
}

/** Adds the props or events of `defineModel` to those that are declared. */
export function mergeModels(
  declared: Declaration | undefined,
  models: Declaration | undefined,
): Declaration | undefined {
  if (!declared || !models) return declared ?? models
  return isArray(declared) && isArray(models)
    ? ([...declared, ...models] as string[])
    : { ...toDeclarations(declared), ...toDeclarations(models) }
}

/** The rest element of a props destructuring, which stays reactive. */
export function createPropsRestProxy(props: Data, taken: string[]): Data {
  const rest = {}
  for (const name in props) {
    if (!taken.includes(name)) Object.defineProperty(rest, name, { enumerable: true, get: () => props[name] })
  }
  return rest
}

/** Carries the current component across a top-level `await`. Returns what to await, and what to call afterwards. */
export function withAsyncContext<T>(start: () => T): [Promise<Awaited<T>>, () => void] {
  const instance = currentInstance()
  if (__DEV__ && !instance) warn('withAsyncContext() was called outside setup().')
  const leave = (): void => setCurrentInstance(null)
  const enter = (): void => setCurrentInstance(instance)
  const outcome = Promise.resolve(start())
  leave()
  // Reactions run in the order they were added, and the `await` adds its own between these two. So the
  // component is current for exactly that continuation, and never for another request's.
  const awaited: Promise<Awaited<T>> = outcome.finally(() => void awaited.then(leave, leave))
  awaited.then(enter, enter)
  // A caller may keep the function, and call it at any other time.
  return [awaited, () => (enter(), queueMicrotask(leave))]
}
