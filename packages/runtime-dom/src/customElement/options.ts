/** What a custom element takes beside its component's options. */
import type { App, Definition } from '@vuelo/runtime-core'

export interface CustomElementOptions {
  /** CSS for the shadow root. */
  styles?: readonly string[]
  /** With `false`, it renders into the element itself, and styles are not injected. */
  shadowRoot?: boolean
  /** Passed to `attachShadow`. */
  shadowRootOptions?: Omit<ShadowRootInit, 'mode'>
  /** Put on each `<style>`, for a content security policy. */
  nonce?: string
  /** Called with each element's app before it is mounted. */
  configureApp?: (app: App) => void
}

export type ElementDefinition = Definition & CustomElementOptions
