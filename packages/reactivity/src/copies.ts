/** Notices a second engine in the app, whose state this one cannot follow. Development only. */
import { isObject, type Loose } from '@vuelo/shared'
import { warn } from './errors'

/** Shared by all copies, so that one of them speaks for the rest. */
const record = (): { origin?: string; hasWarned?: boolean } =>
  ((globalThis as Loose)[Symbol.for('vuelo.copies')] ??= {})

export function reportSecondCopy(finding: string): void {
  if (record().hasWarned) return
  record().hasWarned = true
  warn(
    `${finding}. A second runtime or engine shares no state or components with the first. Give every package the same ` +
      'one: add an override for "vue" to package.json ("overrides" for npm, "pnpm.overrides" for pnpm, "resolutions" ' +
      'for Yarn), and install again. Under Vue itself, alias @vue/reactivity to vuelo/reactivity.',
  )
}

/** Test runners and development servers run one copy's code again and again, so copies are told apart by their place. */
export function announceCopy(): void {
  const origin = new Error().stack?.split('\n')[1]
  if ((record().origin ??= origin) !== origin) reportSecondCopy('Vuelo is loaded twice')
}

/** Reports a ref of Vue's engine. */
export function checkOrigin(value: unknown): void {
  try {
    const dep: unknown = isObject(value) && value.__v_isRef && value.dep
    if (isObject(dep) && 'activeLink' in dep) reportSecondCopy("A ref of Vue's engine has been given to Vuelo")
  } catch {
    // It is a proxy that refuses to be looked at, and so no ref.
  }
}
