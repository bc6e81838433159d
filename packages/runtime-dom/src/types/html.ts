/** The attributes of each HTML element, under the names that Vue's users import. */
import type { Loose } from '@vuelo/shared'
import type { HTMLAttributes } from './htmlGlobal'
import type { Attributes, Flag, Numeric, Suggested, Words } from './values'

type ListedValue = string | number | readonly string[]
type Sized = Attributes<'height width', Numeric>
type Control = Attributes<'form name'> & Attributes<'disabled', Flag>
type Submitter = Control &
  Attributes<'formaction formenctype formmethod formtarget'> &
  Attributes<'formnovalidate', Flag>
type Cell = Attributes<'abbr headers scope'> &
  Attributes<'colspan rowspan', Numeric> &
  Attributes<'align', Words<'center char justify left right'>>

export type InputAutoCompleteAttribute = Suggested<AutoFill>

export type InputTypeHTMLAttribute = Suggested<
  Words<`button checkbox color date datetime-local email file hidden image month number password radio range reset
    search submit tel text time url week`>
>

/* eslint-disable @typescript-eslint/no-empty-object-type -- Libraries augment them, so each is an interface. */
export interface AnchorHTMLAttributes extends HTMLAttributes, Attributes<'href hreflang media ping rel target type'> {
  download?: Loose
  referrerpolicy?: ReferrerPolicy | undefined
}

export interface AreaHTMLAttributes
  extends HTMLAttributes, Attributes<'alt coords href hreflang media rel shape target'> {
  download?: Loose
  referrerpolicy?: ReferrerPolicy | undefined
}

export interface BaseHTMLAttributes extends HTMLAttributes, Attributes<'href target'> {}

export interface BlockquoteHTMLAttributes extends HTMLAttributes, Attributes<'cite'> {}

export interface ButtonHTMLAttributes extends HTMLAttributes, Submitter {
  type?: 'button' | 'reset' | 'submit' | undefined
  value?: ListedValue | undefined
}

export interface CanvasHTMLAttributes extends HTMLAttributes, Sized {}

export interface ColHTMLAttributes extends HTMLAttributes, Attributes<'span width', Numeric> {}

export interface ColgroupHTMLAttributes extends HTMLAttributes, Attributes<'span', Numeric> {}

export interface DataHTMLAttributes extends HTMLAttributes {
  value?: ListedValue | undefined
}

export interface DelHTMLAttributes extends HTMLAttributes, Attributes<'cite datetime'> {}

export interface DetailsHTMLAttributes extends HTMLAttributes, Attributes<'name'>, Attributes<'open', Flag> {}

export interface DialogHTMLAttributes extends HTMLAttributes, Attributes<'open', Flag> {
  closedby?: 'any' | 'closerequest' | 'none' | undefined
}

export interface EmbedHTMLAttributes extends HTMLAttributes, Sized, Attributes<'src type'> {}

export interface FieldsetHTMLAttributes extends HTMLAttributes, Control {}

export interface FormHTMLAttributes
  extends
    HTMLAttributes,
    Attributes<'acceptcharset action autocomplete enctype method name target'>,
    Attributes<'novalidate', Flag> {}

export interface HtmlHTMLAttributes extends HTMLAttributes, Attributes<'manifest'> {}

export interface IframeHTMLAttributes
  extends
    HTMLAttributes,
    Sized,
    Attributes<'allow name sandbox scrolling src srcdoc'>,
    Attributes<'frameborder marginheight marginwidth', Numeric>,
    Attributes<'allowfullscreen allowtransparency seamless', Flag> {
  loading?: 'eager' | 'lazy' | undefined
  referrerpolicy?: ReferrerPolicy | undefined
}

export interface ImgHTMLAttributes extends HTMLAttributes, Sized, Attributes<'alt sizes src srcset usemap'> {
  crossorigin?: '' | 'anonymous' | 'use-credentials' | undefined
  decoding?: 'async' | 'auto' | 'sync' | undefined
  fetchpriority?: 'auto' | 'high' | 'low' | undefined
  loading?: 'eager' | 'lazy' | undefined
  referrerpolicy?: ReferrerPolicy | undefined
}

export interface InputHTMLAttributes
  extends
    HTMLAttributes,
    Submitter,
    Sized,
    Attributes<'accept alt crossorigin list pattern placeholder src'>,
    Attributes<'max maxlength min minlength size step', Numeric>,
    Attributes<'multiple readonly required', Flag> {
  autocomplete?: InputAutoCompleteAttribute | undefined
  capture?: boolean | 'environment' | 'user' | undefined
  checked?: Flag | Loose[] | Set<Loose> | undefined
  indeterminate?: boolean | undefined
  type?: InputTypeHTMLAttribute | undefined
  value?: Loose
}

export interface InsHTMLAttributes extends HTMLAttributes, Attributes<'cite datetime'> {}

export interface KeygenHTMLAttributes extends HTMLAttributes, Control, Attributes<'challenge keyparams keytype'> {}

export interface LabelHTMLAttributes extends HTMLAttributes, Attributes<'for form'> {}

export interface LiHTMLAttributes extends HTMLAttributes {
  value?: ListedValue | undefined
}

export interface LinkHTMLAttributes
  extends HTMLAttributes, Attributes<'as charset crossorigin href hreflang integrity media rel sizes type'> {
  referrerpolicy?: ReferrerPolicy | undefined
}

export interface MapHTMLAttributes extends HTMLAttributes, Attributes<'name'> {}

export interface MediaHTMLAttributes
  extends
    HTMLAttributes,
    Attributes<'controlslist crossorigin mediagroup preload src'>,
    Attributes<'autoplay controls loop muted playsinline', Flag> {}

export interface AudioHTMLAttributes extends MediaHTMLAttributes {}

export interface MenuHTMLAttributes extends HTMLAttributes, Attributes<'type'> {}

export interface MetaHTMLAttributes extends HTMLAttributes, Attributes<'charset content httpequiv name'> {}

export interface MeterHTMLAttributes
  extends HTMLAttributes, Attributes<'form'>, Attributes<'high low max min optimum', Numeric> {
  value?: ListedValue | undefined
}

export interface ObjectHTMLAttributes
  extends HTMLAttributes, Sized, Attributes<'classid data form name type usemap wmode'> {}

export interface OlHTMLAttributes extends HTMLAttributes, Attributes<'start', Numeric>, Attributes<'reversed', Flag> {
  type?: '1' | 'a' | 'A' | 'i' | 'I' | undefined
}

export interface OptgroupHTMLAttributes extends HTMLAttributes, Attributes<'label'>, Attributes<'disabled', Flag> {}

export interface OptionHTMLAttributes
  extends HTMLAttributes, Attributes<'label'>, Attributes<'disabled selected', Flag> {
  value?: Loose
}

export interface OutputHTMLAttributes extends HTMLAttributes, Attributes<'for form name'> {}

export interface ParamHTMLAttributes extends HTMLAttributes, Attributes<'name'> {
  value?: ListedValue | undefined
}

export interface ProgressHTMLAttributes extends HTMLAttributes, Attributes<'max', Numeric> {
  value?: ListedValue | undefined
}

export interface QuoteHTMLAttributes extends HTMLAttributes, Attributes<'cite'> {}

export interface ScriptHTMLAttributes
  extends
    HTMLAttributes,
    Attributes<'charset crossorigin integrity src type'>,
    Attributes<'async defer nomodule', Flag> {
  referrerpolicy?: ReferrerPolicy | undefined
}

export interface SelectHTMLAttributes
  extends
    HTMLAttributes,
    Control,
    Attributes<'autocomplete'>,
    Attributes<'size', Numeric>,
    Attributes<'multiple required', Flag> {
  value?: Loose
}

export interface SourceHTMLAttributes extends HTMLAttributes, Attributes<'media sizes src srcset type'> {}

export interface StyleHTMLAttributes extends HTMLAttributes, Attributes<'media type'>, Attributes<'scoped', Flag> {}

export interface TableHTMLAttributes
  extends HTMLAttributes, Attributes<'summary'>, Attributes<'cellpadding cellspacing width', Numeric> {}

export interface TdHTMLAttributes extends HTMLAttributes, Cell, Sized {
  valign?: 'baseline' | 'bottom' | 'middle' | 'top' | undefined
}

export interface TextareaHTMLAttributes
  extends
    HTMLAttributes,
    Control,
    Attributes<'autocomplete dirname placeholder wrap'>,
    Attributes<'cols maxlength minlength rows', Numeric>,
    Attributes<'readonly required', Flag> {
  value?: ListedValue | null | undefined
}

export interface ThHTMLAttributes extends HTMLAttributes, Cell {}

export interface TimeHTMLAttributes extends HTMLAttributes, Attributes<'datetime'> {}

export interface TrackHTMLAttributes
  extends HTMLAttributes, Attributes<'kind label src srclang'>, Attributes<'default', Flag> {}

export interface VideoHTMLAttributes
  extends
    MediaHTMLAttributes,
    Sized,
    Attributes<'poster'>,
    Attributes<'disablePictureInPicture disableRemotePlayback', Flag> {}

export interface WebViewHTMLAttributes
  extends
    HTMLAttributes,
    Attributes<`blinkfeatures disableblinkfeatures guestinstance httpreferrer partition preload src useragent webpreferences`>,
    Attributes<
      `allowfullscreen allowpopups autoFocus autosize disableguestresize disablewebsecurity nodeintegration plugins`,
      Flag
    > {}

/** The elements that have attributes of their own. */
export interface AttributesByTag {
  a: AnchorHTMLAttributes
  area: AreaHTMLAttributes
  audio: AudioHTMLAttributes
  base: BaseHTMLAttributes
  blockquote: BlockquoteHTMLAttributes
  button: ButtonHTMLAttributes
  canvas: CanvasHTMLAttributes
  col: ColHTMLAttributes
  colgroup: ColgroupHTMLAttributes
  data: DataHTMLAttributes
  del: DelHTMLAttributes
  details: DetailsHTMLAttributes
  dialog: DialogHTMLAttributes
  embed: EmbedHTMLAttributes
  fieldset: FieldsetHTMLAttributes
  form: FormHTMLAttributes
  html: HtmlHTMLAttributes
  iframe: IframeHTMLAttributes
  img: ImgHTMLAttributes
  input: InputHTMLAttributes
  ins: InsHTMLAttributes
  keygen: KeygenHTMLAttributes
  label: LabelHTMLAttributes
  li: LiHTMLAttributes
  link: LinkHTMLAttributes
  map: MapHTMLAttributes
  menu: MenuHTMLAttributes
  meta: MetaHTMLAttributes
  meter: MeterHTMLAttributes
  object: ObjectHTMLAttributes
  ol: OlHTMLAttributes
  optgroup: OptgroupHTMLAttributes
  option: OptionHTMLAttributes
  output: OutputHTMLAttributes
  param: ParamHTMLAttributes
  progress: ProgressHTMLAttributes
  q: QuoteHTMLAttributes
  script: ScriptHTMLAttributes
  select: SelectHTMLAttributes
  source: SourceHTMLAttributes
  style: StyleHTMLAttributes
  table: TableHTMLAttributes
  td: TdHTMLAttributes
  textarea: TextareaHTMLAttributes
  th: ThHTMLAttributes
  time: TimeHTMLAttributes
  track: TrackHTMLAttributes
  video: VideoHTMLAttributes
  webview: WebViewHTMLAttributes
}
