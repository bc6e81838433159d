/** The attributes and listeners that HTML and SVG elements share. */
import type { Attributes, ClassValue, Flag, Numeric, StyleValue, Words } from './values'

export interface AriaAttributes
  extends
    Attributes<`aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto
       aria-keyshortcuts aria-label aria-labelledby aria-owns aria-placeholder aria-roledescription aria-valuetext`>,
    Attributes<
      `aria-colcount aria-colindex aria-colspan aria-level aria-posinset aria-rowcount aria-rowindex aria-rowspan
       aria-setsize aria-valuemax aria-valuemin aria-valuenow`,
      Numeric
    >,
    Attributes<
      `aria-atomic aria-busy aria-disabled aria-expanded aria-grabbed aria-hidden aria-modal aria-multiline
       aria-multiselectable aria-readonly aria-required aria-selected`,
      Flag
    > {
  'aria-autocomplete'?: Words<'both inline list none'> | undefined
  'aria-checked'?: Flag | 'mixed' | undefined
  'aria-current'?: Flag | Words<'date location page step time'> | undefined
  'aria-dropeffect'?: Words<'copy execute link move none popup'> | undefined
  'aria-haspopup'?: Flag | Words<'dialog grid listbox menu tree'> | undefined
  'aria-invalid'?: Flag | 'grammar' | 'spelling' | undefined
  'aria-live'?: 'assertive' | 'off' | 'polite' | undefined
  'aria-orientation'?: 'horizontal' | 'vertical' | undefined
  'aria-pressed'?: Flag | 'mixed' | undefined
  'aria-relevant'?: 'all' | LiveChange | `${LiveChange} ${LiveChange}` | undefined
  'aria-sort'?: Words<'ascending descending none other'> | undefined
}

type LiveChange = 'additions' | 'removals' | 'text'

/** The DOM's own types leave these out, or are less exact about them. */
interface OtherEvents {
  dragexit: DragEvent
  encrypted: MediaEncryptedEvent
  error: Event
  input: InputEvent
}

type EventMap = Omit<HTMLElementEventMap, keyof OtherEvents> & OtherEvents

type ByListener = { [Type in keyof EventMap as `on${Capitalize<Type>}`]: EventMap[Type] }

/** The event that each listener gets. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It is here to be augmented.
export interface Events extends ByListener {}

/** A method's parameter is compared both ways, so a listener may expect a narrower event, such as an `ErrorEvent`. */
type Lenient<Payload> = { listen(event: Payload): void }['listen']

export type Listeners = {
  [Name in keyof Events]?: (Name extends 'onError' ? Lenient<Events[Name]> : (event: Events[Name]) => void) | undefined
}

export interface CommonAttributes
  extends AriaAttributes, Listeners, Attributes<'color id innerHTML lang role textContent'> {
  class?: ClassValue
  style?: StyleValue
  tabindex?: Numeric | undefined
}
