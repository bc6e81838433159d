/**
 * Keeps a custom element's attributes, its properties and its component's props in step.
 *
 * Invariant: the later write wins. An observer reports attributes late, so its records are read before anything else.
 */
import { type Data, type DeclaredProp, warnAbout } from '@vuelo/runtime-core'
import { camelize, hasChanged, hasOwn, hyphenate, type Indexable, isReservedProp, isString } from '@vuelo/shared'

export interface PropsListener {
  changed(): void
  /** The component's value for a prop that the element has none for. */
  defaultOf(name: string): unknown
}

export class ElementProps {
  private readonly values: Map<string, unknown>
  private readonly declared = new Map<string, DeclaredProp>()
  private readonly observer = new MutationObserver(records => this.readRecords(records) && this.listener.changed())

  constructor(
    private readonly el: HTMLElement,
    initial: Data,
    private readonly listener: PropsListener,
  ) {
    this.values = new Map(Object.entries(initial))
    for (const name of el.getAttributeNames()) this.readAttribute(name)
    this.observer.observe(el, { attributes: true })
  }

  isDeclared(name: string): boolean {
    return this.declared.has(name)
  }

  /** Makes each prop a property. A value that was assigned before, as to an element not yet upgraded, is kept. */
  declare(props: Map<string, DeclaredProp>): void {
    const el = this.el as unknown as Indexable
    for (const [name, prop] of props) {
      if (this.declared.has(name)) continue
      this.declared.set(name, prop)
      if (__DEV__ && name in HTMLElement.prototype)
        warnAbout(
          null,
          `The prop "${name}" of <${el.localName}> hides the property that every element has by that name.`,
        )
      if (hasOwn(el, name)) this.write(name, el[name])
      Object.defineProperty(el, name, {
        configurable: true,
        get: () => this.read(name),
        set: value => this.write(name, value) && this.listener.changed(),
      })
    }
  }

  /** Returns whether anything has changed. */
  write(name: string, value: unknown): boolean {
    const isBehind = this.catchUp()
    if (!hasChanged(value, this.values.get(name))) return isBehind
    if (value === undefined) this.values.delete(name)
    else this.values.set(name, value)
    reflect(this.el, hyphenate(name), value)
    this.observer.takeRecords()
    return true
  }

  /** What to pass to the component. */
  current(): Data {
    this.catchUp()
    return Object.fromEntries([...this.values.keys()].map(name => [name, this.cast(name)]))
  }

  private read(name: string): unknown {
    if (this.catchUp()) this.listener.changed()
    return this.values.has(name) ? this.cast(name) : this.listener.defaultOf(name)
  }

  private cast(name: string): unknown {
    const value = this.values.get(name)
    const prop = this.declared.get(name)
    if (!prop || !isString(value)) return value
    if (prop.castsToTrue && (value === '' || value === hyphenate(name))) return true
    const isNumeric = prop.types?.includes(Number) && !prop.types.includes(String)
    return isNumeric && !Number.isNaN(Number(value)) ? Number(value) : value
  }

  /** Reads what the observer has yet to report, and returns whether there was anything. */
  private catchUp(): boolean {
    return this.readRecords(this.observer.takeRecords())
  }

  private readRecords(records: MutationRecord[]): boolean {
    return records.filter(record => this.readAttribute(record.attributeName!)).length > 0
  }

  private readAttribute(attribute: string): boolean {
    if (attribute.startsWith('data-v-') || isReservedProp(attribute)) return false
    const value = this.el.getAttribute(attribute)
    const name = camelize(attribute)
    if (value === null) return this.values.delete(name)
    this.values.set(name, value)
    return true
  }
}

function reflect(el: HTMLElement, attribute: string, value: unknown): void {
  if (value === true) el.setAttribute(attribute, '')
  else if (isString(value) || typeof value === 'number') el.setAttribute(attribute, String(value))
  else if (!value) el.removeAttribute(attribute)
}
