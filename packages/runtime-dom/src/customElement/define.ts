/** Turns components into custom elements. */
import {
  type ComponentDefiner,
  type Data,
  defineComponent,
  instanceFor,
  type PublicProps,
  warnAbout,
} from '@vuelo/runtime-core'
import { type AnyFunction, isFunction, type Loose } from '@vuelo/shared'
import { VueElement, type VueElementConstructor } from './element'
import type { CustomElementOptions, ElementDefinition } from './options'

type Writable<Props> = { -readonly [Name in keyof Props as Exclude<Name, keyof PublicProps>]: Props[Name] }

/** It takes a component that has been defined, or what `defineComponent` takes. */
type ElementDefiner = (<Self extends { $props: object }>(
  component: new (...args: Loose[]) => Self,
  options?: CustomElementOptions,
) => VueElementConstructor<Writable<Self['$props'] & Pick<Self, keyof Self['$props'] & keyof Self>>>) &
  ComponentDefiner<CustomElementOptions, VueElement>

function definer(hydrates: boolean): ElementDefiner {
  const define = (source: ElementDefinition | AnyFunction, options?: CustomElementOptions): unknown => {
    const component = isFunction(source) ? defineComponent(source) : source
    const definition: ElementDefinition = { ...component, ...options }
    return class extends VueElement {
      static def = definition
      constructor(initialProps?: Data) {
        super(definition, initialProps, hydrates)
      }
    }
  }
  return define as ElementDefiner
}

/** A class for `customElements.define`. Props become attributes and properties, and events become `CustomEvent`s. */
export const defineCustomElement: ElementDefiner = /* @__PURE__ */ definer(false)

/** Like `defineCustomElement`, but an element hydrates the declarative shadow root that a server has given it. */
export const defineSSRCustomElement: ElementDefiner = /* @__PURE__ */ definer(true)

function hostFor(caller: string): VueElement | null {
  const instance = instanceFor(caller)
  const host = instance?.root.elementHost
  if (__DEV__ && instance && !host && !instance.server)
    warnAbout(instance, `${caller}() was called in a component that is not inside a custom element.`)
  return (host?.element as VueElement | undefined) ?? null
}

/** The custom element that the current component is rendered in. */
export const useHost = (): VueElement | null => hostFor('useHost')

/** The shadow root of the custom element that the current component is rendered in. */
export const useShadowRoot = (): ShadowRoot | null => hostFor('useShadowRoot')?.shadowRoot ?? null
