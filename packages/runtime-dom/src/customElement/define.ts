/** Turns components into custom elements. */
import {
  type ComponentDefiner,
  type CreateAppFunction,
  type Data,
  defineComponent,
  instanceFor,
  type PublicProps,
  warnAbout,
} from '@vuelo/runtime-core'
import { type AnyFunction, isFunction, type Loose } from '@vuelo/shared'
import { createApp, createSSRApp } from '../mount'
import { VueElement, type VueElementConstructor } from './element'
import type { CustomElementOptions, ElementDefinition } from './options'

type Writable<Props> = { -readonly [Name in keyof Props as Exclude<Name, keyof PublicProps>]: Props[Name] }

/** It takes a component that has been defined, or what `defineComponent` takes. */
type ElementDefiner = (<Self extends { $props: object }>(
  component: new (...args: Loose[]) => Self,
  options?: CustomElementOptions,
) => VueElementConstructor<Writable<Self['$props'] & Pick<Self, keyof Self['$props'] & keyof Self>>>) &
  ComponentDefiner<CustomElementOptions, VueElement>

/** The components that elements have been made of. */
const elementComponents = /* @__PURE__ */ new WeakSet<object>()

function definer(makeApp: CreateAppFunction<Element>): ElementDefiner {
  const define = (source: ElementDefinition | AnyFunction, options?: CustomElementOptions): unknown => {
    const component = isFunction(source) ? defineComponent(source) : source
    const definition: ElementDefinition = { ...component, ...options }
    elementComponents.add(component)
    return class extends VueElement {
      static def = definition
      constructor(initialProps?: Data) {
        super(definition, initialProps, makeApp)
      }
    }
  }
  return define as ElementDefiner
}

/** A class for `customElements.define`. Props become attributes and properties, and events become `CustomEvent`s. */
export const defineCustomElement: ElementDefiner = /* @__PURE__ */ definer(createApp)

/** Like `defineCustomElement`, but an element hydrates the declarative shadow root that a server has given it. */
export const defineSSRCustomElement: ElementDefiner = /* @__PURE__ */ definer(createSSRApp)

function hostFor(caller: string): VueElement | null {
  const instance = instanceFor(caller)
  // A component that is also an element takes a host to be its own, and so gets no other.
  const host = instance && (elementComponents.has(instance.type) ? instance : instance.root).elementHost
  if (__DEV__ && instance && !host && !instance.server)
    warnAbout(instance, `${caller}() was called in a component that is not inside a custom element of its own.`)
  return (host?.element as VueElement | undefined) ?? null
}

/** The custom element that the current component is rendered in. */
export const useHost = (): VueElement | null => hostFor('useHost')

/** The shadow root of the custom element that the current component is rendered in. */
export const useShadowRoot = (): ShadowRoot | null => hostFor('useShadowRoot')?.shadowRoot ?? null
