// Vuex, Quasar and many apps augment `@vue/runtime-core` in place of `vue`. This takes over what they add there.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- It may or may not be installed.
// @ts-ignore
import type * as Older from '@vue/runtime-core'

/** Nothing, if the package is missing and its types are therefore `any`. */
type Added<T, Own = never> = Pick<T, string extends keyof T ? never : Exclude<keyof T, Own>>

type BuiltIn = 'BaseTransition' | 'KeepAlive' | 'Suspense' | 'Teleport' | 'Transition' | 'TransitionGroup'

/* eslint-disable @typescript-eslint/no-empty-object-type -- Each merges with an interface of ours. */
declare module './index.js' {
  interface ComponentCustomOptions extends Added<Older.ComponentCustomOptions> {}
  interface ComponentCustomProperties extends Added<Older.ComponentCustomProperties> {}
  interface ComponentCustomProps extends Added<Older.ComponentCustomProps> {}
  interface GlobalComponents extends Added<Older.GlobalComponents, BuiltIn> {}
  interface GlobalDirectives extends Added<
    Older.GlobalDirectives,
    'vBind' | 'vFor' | 'vIf' | 'vOn' | 'vOnce' | 'vShow' | 'vSlot'
  > {}
}
