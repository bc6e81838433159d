/** Lets a page that enforces Trusted Types take the markup of templates and of `v-html`. */
import { warn } from '@vuelo/runtime-core'

interface Policy {
  createHTML(html: string): string
}

type WithTrustedTypes = { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } }

const PASS_THROUGH: Policy = { createHTML: html => html }

let policy: Policy | undefined

export function toTrustedHtml(html: string): string {
  try {
    // Under Vue's name, which a page's `trusted-types` rule already lists.
    policy ??= (globalThis as WithTrustedTypes).trustedTypes?.createPolicy('vue', PASS_THROUGH) ?? PASS_THROUGH
  } catch (error) {
    if (__DEV__) warn(`The page's trusted-types rule has to allow a policy named "vue". ${String(error)}`)
    policy = PASS_THROUGH
  }
  return policy.createHTML(html)
}
