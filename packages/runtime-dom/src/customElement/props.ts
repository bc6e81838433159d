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

const hasDefault = (prop: DeclaredProp | undefined): boolean => prop?.options.default !== undefined

export class ElementProps {
  private readonly values: Map<string, unknown>
  private readonly declared = new Map<string, DeclaredProp>()
  /** Until then it gets no attributes, since `createElement` refuses an element whose constructor sets any. */
  private hasConnected = false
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

  /** Makes each prop a property. A value that was assigned before, as to an element not yet upgraded, is kept. */
  declare(props: Map<string, DeclaredProp>): void {
    const el = this.el as unknown as Indexable
    for (const [name, prop] of props) {
      // A subclass's field takes the property's place.
      if (this.declared.has(name) && Object.getOwnPropertyDescriptor(el, name)?.set) continue
      if (__DEV__ && !this.declared.has(name) && name in HTMLElement.prototype)
        warnAbout(
          null,
          `The prop "${name}" of <${el.localName}> hides the property that every element has by that name.`,
        )
      this.declared.set(name, prop)
      if (hasOwn(el, name)) this.write(name, el[name])
      Object.defineProperty(el, name, {
        configurable: true,
        enumerable: false,
        get: () => this.read(name),
        set: value => this.assign(name, value),
      })
    }
  }

  assign(name: string, value: unknown): void {
    if (this.write(name, value)) this.listener.changed()
  }

  /** From now on, values show in attributes. */
  connect(): void {
    if (this.hasConnected) return
    this.hasConnected = true
    this.catchUp()
    for (const [name, value] of this.values) if (this.declared.has(name)) this.reflect(name, value)
  }

  /** The component's values for the props that have a default, where the element has none. */
  defaults(): Data {
    const unset = [...this.declared].filter(([name, prop]) => hasDefault(prop) && !this.values.has(name))
    return Object.fromEntries(unset.map(([name]) => [name, this.listener.defaultOf(name)]))
  }

  /** Style sheets select on them, as in `:host([size])`. */
  reflectDefaults(): void {
    if (this.catchUp()) this.listener.changed()
    for (const [name, value] of Object.entries(this.defaults())) this.reflect(name, value)
  }

  /** Returns whether anything has changed. */
  private write(name: string, value: unknown): boolean {
    const isBehind = this.catchUp()
    if (!hasChanged(value, this.values.get(name))) return isBehind
    if (value === undefined) this.values.delete(name)
    else this.values.set(name, value)
    if (this.hasConnected) this.reflect(name, value)
    return true
  }

  private reflect(name: string, value: unknown): void {
    const attribute = hyphenate(name)
    const text = value === true ? '' : isString(value) || typeof value === 'number' ? String(value) : undefined
    if (text === undefined && !value) this.el.removeAttribute(attribute)
    else if (text !== undefined && text !== this.el.getAttribute(attribute)) this.el.setAttribute(attribute, text)
    this.observer.takeRecords()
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
    if (value === null) return this.values.delete(name) || hasDefault(this.declared.get(name))
    this.values.set(name, value)
    return true
  }
}
