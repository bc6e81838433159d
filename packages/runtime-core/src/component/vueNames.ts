/** The names under which libraries reach into Vue's instances, translated to ours. */
import { type AnyFunction, defineValue } from '@vuelo/shared'
import type { Definition, HookName, Instance, SuspenseBoundary, VueNames } from '../model'

type Hooks = AnyFunction[] | null

const HOOK_FIELDS: Record<string, HookName> = {
  bm: 'beforeMount',
  m: 'mounted',
  bu: 'beforeUpdate',
  u: 'updated',
  a: 'activated',
  da: 'deactivated',
  bum: 'beforeUnmount',
  um: 'unmounted',
  ec: 'errorCaptured',
  rtc: 'renderTracked',
  rtg: 'renderTriggered',
  sp: 'serverPrefetch',
}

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

  /** PrimeVue loads a style later for a component that registers others, and plugins give an instance their own. */
  get components(): Definition['components'] {
    return this.declarations.options.components
  }

  set components(components: Definition['components']) {
    defineValue(this, 'components', components)
  }

  get directives(): Definition['directives'] {
    return this.declarations.options.directives
  }

  set directives(directives: Definition['directives']) {
    defineValue(this, 'directives', directives)
  }

  // Element Plus empties `bum` on the transition around a tag, which then plays its leave. Nuxt sets `sp` on the
  // client, so that `useId` counts as it did on the server.
  static {
    for (const [field, name] of Object.entries(HOOK_FIELDS)) {
      Object.defineProperty(this.prototype, field, {
        get(this: Instance): Hooks {
          return this.hooks[name] ?? null
        },
        set(this: Instance, hooks: Hooks) {
          this.hooks[name] = hooks ?? undefined
          if (name === 'activated' || name === 'deactivated') this.branch?.enrol(this)
        },
      })
    }
  }
}
