/** The names under which libraries reach into Vue's instances, translated to ours. Nothing in Vuelo uses them. */
import type { AnyFunction } from '@vuelo/shared'
import type { Definition, Instance, SuspenseBoundary, VueNames } from '../model'

type Hooks = AnyFunction[] | null

export abstract class WithVueNames implements VueNames {
  declare hooks: Instance['hooks']
  declare branch: Instance['branch']
  declare effect: Instance['effect']
  declare declarations: Instance['declarations']
  declare elementHost: Instance['elementHost']

  /** vue-router, Reka UI and Quasar leave a page alone while it is put away. */
  get isDeactivated(): boolean {
    return this.branch?.isPutAway ?? false
  }

  /** Reka UI asks whether it is there, and Ant Design calls it. */
  get update(): (() => void) | null {
    const { effect } = this
    return effect && (() => (effect.forcedRuns++, effect.run()))
  }

  /** Nuxt, Vuetify and Vue Test Utils ask whether a page is loading. */
  get suspense(): SuspenseBoundary | null {
    return this.branch?.boundary ?? null
  }

  /** vue-i18n finds its instance in another way inside a custom element. */
  get isCE(): boolean {
    return !!this.elementHost
  }

  /** Wrappers of custom elements read the element here. */
  get ce(): Element | undefined {
    return this.elementHost?.element as Element | undefined
  }

  /** PrimeVue loads a style later for a component that registers others. */
  get components(): Definition['components'] {
    return this.declarations.options.components
  }

  /** Element Plus empties it on the transition around a tag, which then plays its leave. */
  get bum(): Hooks {
    return this.hooks.beforeUnmount ?? null
  }

  set bum(hooks: Hooks) {
    this.hooks.beforeUnmount = hooks ?? undefined
  }

  /** Nuxt sets it on the client, so that `useId` counts as it did on the server. */
  get sp(): Hooks {
    return this.hooks.serverPrefetch ?? null
  }

  set sp(hooks: Hooks) {
    this.hooks.serverPrefetch = hooks ?? undefined
  }
}
