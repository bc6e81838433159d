/** The names under which libraries reach into Vue's instances, translated to ours. On Vue each can be assigned too. */
import { defineValue, type Loose } from '@vuelo/shared'
import type { Declarations, HookName, Instance, VueNames } from '../model'

type Field = keyof VueNames | 'components' | 'directives' | 'inheritAttrs'

/** A value that has to stay the same once it has been asked for. */
function settle<T>(instance: Instance, name: string, value: T): T {
  if (value) defineValue(instance, name, value)
  return value
}

const FIELDS: Record<Field, (instance: Instance) => unknown> & Record<string, (instance: Instance) => unknown> = {
  // Nuxt, Vuetify and Vue Test Utils ask whether a page is loading.
  suspense: ({ branch }) => branch?.boundary ?? null,
  asyncDep: ({ load, type }) => (type.__async ? null : (load ?? null)),
  asyncResolved: ({ hasAsyncSetup, load }) => !!hasAsyncSetup && !load,
  // vue-i18n finds its instance in another way inside a custom element.
  isCE: ({ elementHost }) => !!elementHost,
  ce: ({ elementHost }) => elementHost?.element,
  // Reka UI asks whether it is there, and Ant Design calls it.
  update(instance) {
    const { effect } = instance
    return settle(instance, 'update', effect && (() => (effect.forcedRuns++, effect.run())))
  },
  job: instance => settle(instance, 'job', instance.effect && (() => instance.effect!.runIfDirty())),
  // PrimeVue loads a style later for a component that registers others. A circular import registers them late.
  components: ({ declarations, type }) => declarations.options.components ?? type.components,
  directives: ({ declarations, type }) => declarations.options.directives ?? type.directives,
  inheritAttrs: ({ declarations }) => declarations.options.inheritAttrs,
  propsOptions: ({ declarations }) => listProps(declarations),
  emitsOptions: ({ declarations: { emits } }) => (emits ? Object.fromEntries(emits) : null),
  propsDefaults: ({ propDefaults }) => Object.fromEntries(propDefaults ?? []),
  // Plugins that add a member clear its entry. We keep none.
  accessCache: instance => settle(instance, 'accessCache', {}),
}

function listProps({ props, options }: Declarations): unknown[] {
  return options.props ? [Object.fromEntries([...props].map(([name, prop]) => [name, prop.options]))] : []
}

/** Element Plus empties `bum` on the transition around a tag, and Nuxt sets `sp` so that `useId` counts as on the server. */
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

function createBase(): new () => Pick<Instance, Field> {
  const Base = class {}
  const define = (
    name: string,
    get: (instance: Instance) => unknown,
    set: (instance: Instance, value: Loose) => void,
  ): void =>
    void Object.defineProperty(Base.prototype, name, {
      get() {
        return get(this)
      },
      set(value) {
        set(this, value)
      },
    })
  for (const name in FIELDS) define(name, FIELDS[name], (instance, value) => defineValue(instance, name, value))
  for (const [name, hook] of Object.entries(HOOK_FIELDS)) {
    define(
      name,
      instance => instance.hooks[hook] ?? null,
      (instance, hooks) => {
        instance.hooks[hook] = hooks ?? undefined
        if (hook === 'activated' || hook === 'deactivated') instance.branch?.enrol(instance)
      },
    )
  }
  return Base as ReturnType<typeof createBase>
}

export const WithVueNames = /* @__PURE__ */ createBase()
