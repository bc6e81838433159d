/** Finds mistakes in a component's options. Development only. */
import { toDeclarations } from '@vuelo/shared'
import type { Instance } from '../model'
import { warnAbout } from './warning'

/** Of two members with one name, `this` can reach only one. */
export function checkOptionNames(instance: Instance): void {
  const { options, props } = instance.declarations
  const members = {
    props: [...props.keys()],
    inject: Object.keys(toDeclarations(options.inject ?? {})),
    methods: Object.keys(options.methods ?? {}),
    data: Object.keys(instance.rawData),
    computed: Object.keys(options.computed ?? {}),
  }
  const owners = new Map<string, string>()
  for (const [option, names] of Object.entries(members)) {
    for (const name of names) {
      if (owners.has(name))
        warnAbout(instance, `"${name}" is declared in both ${owners.get(name)} and ${option}. Rename one.`)
      else owners.set(name, option)
    }
  }
}
