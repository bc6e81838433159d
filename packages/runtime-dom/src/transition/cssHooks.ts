/**
 * Turns the props of a CSS transition into the script hooks that set its classes.
 *
 * Invariant: a passage takes off exactly the classes that it put on, however it ends.
 */
import {
  assertNumber,
  type BaseTransitionProps,
  BaseTransitionPropsValidators,
  type Data,
  toRaw,
} from '@vuelo/runtime-core'
import { type AnyFunction, isObject, shallowCopy } from '@vuelo/shared'
import { addTransitionClasses, removeTransitionClasses } from '../props/class'
import { afterPaint, commitStyles, type EffectType, whenEnded } from './timing'

export interface TransitionProps extends BaseTransitionProps<Element> {
  /** The prefix of the classes: `fade` gives `fade-enter-from`. `v` by default. */
  name?: string
  /** Which of the two ends it, if the element has both. By default the longer does. */
  type?: EffectType
  /** With `false` no class is set, and only the script hooks count. */
  css?: boolean
  /** Milliseconds, in place of those that the styles give. */
  duration?: number | { enter: number; leave: number }
  enterFromClass?: string
  enterActiveClass?: string
  enterToClass?: string
  appearFromClass?: string
  appearActiveClass?: string
  appearToClass?: string
  leaveFromClass?: string
  leaveActiveClass?: string
  leaveToClass?: string
}

export const declareTransitionProps = (): Record<string, unknown> => ({
  ...BaseTransitionPropsValidators,
  name: String,
  type: String,
  css: { type: Boolean, default: true },
  duration: [String, Number, Object],
  enterFromClass: String,
  enterActiveClass: String,
  enterToClass: String,
  appearFromClass: String,
  appearActiveClass: String,
  appearToClass: String,
  leaveFromClass: String,
  leaveActiveClass: String,
  leaveToClass: String,
})

type Direction = 'Enter' | 'Appear' | 'Leave'
type Stage = 'From' | 'Active' | 'To'

/** The classes of one element's passage. */
class ClassRun {
  private readonly stages = new Set<Stage>()
  private stopWaiting: (() => void) | undefined = undefined
  isOver = false

  constructor(
    private readonly el: Element,
    private readonly props: TransitionProps,
    private readonly direction: Direction,
  ) {}

  add(stage: Stage): void {
    this.stages.add(stage)
    addTransitionClasses(this.el, classesFor(this.props, this.direction, stage))
  }

  /** Goes from `From` to `To` once that has been painted, and then calls `done`, if given, at the end. */
  play(done: (() => void) | undefined): void {
    afterPaint(() => {
      if (this.isOver) return
      this.remove('From')
      this.add('To')
      if (!done) return
      const duration = durationOf(this.props, this.direction)
      if (Number.isNaN(duration)) this.stopWaiting = whenEnded(this.el, this.props.type, done)
      else this.stopWaiting = clearTimeout.bind(null, setTimeout(done, duration))
    })
  }

  /** One that is cut short before its first frame must not be painted as if it had entered. */
  keepFromUntilPainted(): void {
    if (this.stages.delete('From')) afterPaint(() => this.remove('From'))
  }

  finish(): void {
    this.isOver = true
    this.stopWaiting?.()
    for (const stage of this.stages) this.remove(stage)
  }

  private remove(stage: Stage): void {
    this.stages.delete(stage)
    removeTransitionClasses(this.el, classesFor(this.props, this.direction, stage))
  }
}

const runs = /* @__PURE__ */ new WeakMap<Element, ClassRun>()
/** The elements whose entering has been cut short, and whose leaving therefore starts from wherever they are. */
const interrupted = /* @__PURE__ */ new WeakSet<Element>()

function classesFor(props: TransitionProps, direction: Direction, stage: Stage): string {
  const prefix = direction.toLowerCase() as Lowercase<Direction>
  const { name = 'v', [`${prefix}${stage}Class` as const]: given } = props
  return (
    given ?? (direction === 'Appear' ? classesFor(props, 'Enter', stage) : `${name}-${prefix}-${stage.toLowerCase()}`)
  )
}

function givenDuration({ duration }: TransitionProps, direction: Direction): unknown {
  return isObject(duration) ? duration[direction === 'Leave' ? 'leave' : 'enter'] : duration
}

const durationOf = (props: TransitionProps, direction: Direction): number =>
  Number(givenDuration(props, direction) ?? NaN)

/** The props for `BaseTransition`. */
export function toBaseProps(given: TransitionProps): BaseTransitionProps<Element> & Data {
  const { mode, appear, persisted } = given
  if (__DEV__ && given.css !== false)
    for (const direction of ['Enter', 'Leave'] as const) checkDuration(given, direction)
  const props = copyOf(toRaw(given))
  return { mode, appear, persisted, resolveHooks: () => withClassHooks(props) }
}

const copies = /* @__PURE__ */ new WeakMap<TransitionProps, TransitionProps>()

/** A page further down leaves by the props of the render that last showed it. Comparing is cheaper than copying again. */
function copyOf(props: TransitionProps): TransitionProps {
  let copy = copies.get(props)
  if (!copy || !hasSameEntries(copy, props)) copies.set(props, (copy = shallowCopy(props)))
  return copy
}

function hasSameEntries(copy: TransitionProps, props: TransitionProps): boolean {
  let name: keyof TransitionProps
  for (name in props) if (props[name] !== copy[name]) return false
  return true
}

/** The hooks for one passage. Those for classes join the user's in one list, so that one which throws stops no other. */
function withClassHooks(props: TransitionProps): BaseTransitionProps<Element> {
  if (props.css === false) return props
  return Object.assign(hooksFor(props, 'Enter'), hooksFor(props, 'Appear'), hooksFor(props, 'Leave'))
}

function checkDuration(props: TransitionProps, direction: Direction): void {
  const given = givenDuration(props, direction)
  if (given != null && Number.isNaN(Number(given)) && (direction === 'Enter' || isObject(props.duration)))
    assertNumber(given, 'The duration of <Transition>')
}

function hooksFor(props: TransitionProps, direction: Direction): Record<string, AnyFunction[]> {
  const own = (pattern: string): AnyFunction[] => {
    const named = (each: Direction): unknown => props[pattern.replace('*', each) as keyof TransitionProps]
    return [named(direction) || (direction === 'Appear' && named('Enter')) || []].flat() as AnyFunction[]
  }
  const during = own('on*')
  let current: ClassRun | undefined
  const runOn = (el: Element): ClassRun => (current ??= new ClassRun(el, props, direction))
  const begin = (el: Element): void => {
    const run = runOn(el)
    // Under `out-in`, a kept page that returns enters before the last hook of its own leave.
    runs.get(el)?.finish()
    runs.set(el, run)
    run.add('From')
    // A leave starts from its `From` styles, which the `Active` ones must not animate towards.
    const isReversal = interrupted.delete(el)
    if (direction === 'Leave' && !isReversal) commitStyles(el)
    run.add('Active')
    if (direction === 'Leave' && isReversal) commitStyles(el)
  }
  const play = (el: Element, done: () => void): void =>
    runOn(el).play(during.some(hook => hook.length > 1) ? undefined : done)
  const finish = (el: Element): void => runOn(el).finish()
  const cancel = (el: Element): void => {
    if (direction !== 'Leave') {
      interrupted.add(el)
      runOn(el).keepFromUntilPainted()
    }
    finish(el)
  }
  return {
    [`onBefore${direction}`]: [...own('onBefore*'), begin],
    [`on${direction}`]: direction === 'Leave' ? [play, ...during] : [...during, play],
    [`onAfter${direction}`]: [finish, ...own('onAfter*')],
    [`on${direction}Cancelled`]: [cancel, ...own('on*Cancelled')],
  }
}
