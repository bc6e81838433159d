/** Fetches the component of one `defineAsyncComponent`, for all its instances together. */
import { isFunction, isObject, type Loose } from '@vuelo/shared'
import type { Definition } from '../../model'

export type AsyncComponentLoader<T = Loose> = () => Promise<T | { default: T }>

export interface LoaderOptions<T = Loose> {
  loader: AsyncComponentLoader<T>
  /** Has to call `retry` or `fail`. `attempts` is one more than the retries so far, of all instances. */
  onError?: (error: Error, retry: () => void, fail: () => void, attempts: number) => unknown
}

/** It gives nothing if the loader has dealt with a failure itself. */
type Request = Promise<Definition | undefined>

export class Loader {
  loaded: Definition | undefined = undefined
  private request: Request | undefined = undefined
  private retries = 0

  constructor(private readonly options: LoaderOptions) {}

  load(): Request {
    const request: Request = (this.request ??= this.attempt().then(
      component => (this.loaded ??= component),
      error => {
        this.forget(request)
        throw error
      },
    ))
    return request
  }

  /** After a failure or a timeout, the next instance gets a new try. */
  forget(request: Request): void {
    if (this.request === request) this.request = undefined
  }

  private async attempt(): Request {
    const { loader, onError } = this.options
    let result: unknown
    try {
      result = await loader()
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })
      if (!onError) throw error
      return new Promise((resolve, reject) => {
        const retry = (): void => {
          this.retries++
          resolve(this.attempt())
        }
        onError(error, retry, () => reject(error), this.retries + 1)
      })
    }
    return componentIn(result)
  }
}

function componentIn(result: unknown): Definition | undefined {
  const component = isModule(result) ? result.default : result
  if (!component) return
  if (isObject(component) || isFunction(component))
    return (component as Definition).__vccOpts ?? (component as Definition)
  throw new TypeError(`The loader of an async component gave ${String(component)} instead of a component.`)
}

/** A component may have an option that is called `default`, and a module an export that is called `render`. */
function isModule(value: unknown): value is { default: unknown } {
  if (!isObject(value) || !('default' in value)) return false
  const isMarked = value.__esModule || (value as Loose)[Symbol.toStringTag] === 'Module'
  return !!isMarked || !(value.render ?? value.setup ?? value.template)
}
