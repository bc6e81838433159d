/**
 * Holds work until the next microtask, and then runs it in rounds: pre callbacks, jobs, post callbacks.
 *
 * Invariant: jobs run by ascending order, so a parent updates before its children; and every task gets its
 * turn, whatever the others throw.
 */
import {
  type Cause,
  isSuspect,
  MAX_RUNS,
  runawayError,
  startNewWave,
  swapSubscriber,
  timesAmong,
} from '@vuelo/reactivity'
import { isFunction } from '@vuelo/shared'
import { deferErrors, ErrorCodes, type ErrorContext, handleError } from './errorHandling'
import { type Ordered, popTask, pushTask, type TaskHeap } from './taskHeap'

/** The queues hold objects rather than functions, so that a watcher or a component needs no closure to be queued. */
export interface Task extends Ordered {
  /** The queues that it waits in. */
  phases: number
  /** Its runs so far in flush number `lastFlush`, or -1 once it has been dropped. */
  runs: number
  lastFlush: number
  /** The run that queued it. */
  cause: Cause | undefined
  /** What to call it in an error. */
  readonly label?: string
  /** `null` for a watcher outside any component. */
  instance?: TaskOwner | null
  runTask(): void
}

/** What the scheduler needs to know of a component. */
export interface TaskOwner extends ErrorContext {
  /** The order of its render job. Its pre watchers take the number just below. */
  order: number
  /** The `currentPass` when it was made, or last rendered. */
  lastPass: number
  /** Its pre watchers that are waiting, which a render forced by its parent has to run first. */
  waitingWatchers: Set<Task> | undefined
}

/** A part of the tree that may be off the screen. */
export interface TaskHolder {
  /** Keeps a post task of `owner` until that is first shown. Returns false if there is nothing to wait for. */
  hold(task: Task, owner: TaskOwner | null): boolean
  /** The same for a task that has to wait for a `Suspense`, but not for a kept page to come back. */
  holdEffect(task: Task, owner: TaskOwner | null): boolean
}

export const enum Phase {
  Pre = 1 << 0,
  Job = 1 << 1,
  Post = 1 << 2,
}

/** Orders that stay small integers, which V8 stores without a box. */
export const enum Order {
  First = -(2 ** 30),
  Last = 2 ** 30 - 2,
  AfterAll = 2 ** 30 - 1,
}

const resolved: Promise<void> = /* @__PURE__ */ Promise.resolve()
const jobs: TaskHeap<Task> = { tasks: [], arrivals: [] }
let preTasks: Task[] = []
let nextPreTask = 0
let postTasks: Task[] = []
/** Post tasks of `Order.First`, which fill template refs, and so go ahead even of a round that has begun. */
const urgentTasks: Task[] = []
/** The post tasks that a round of the flush is going through. */
let roundPostTasks: Task[] | undefined
/** The pre watchers that the synchronous renders under way have woken. */
const woken: Task[] = []
/** The task that is running, and what led to it. They become a `Cause` only if it queues something. */
let runner: Task | undefined
let runnerCause: Cause | undefined
let running: Cause | undefined
let pendingFlush: Promise<void> | undefined
let flushCount = 0
let flushDepth = 0
let passes = 0
let openPasses = 0
let isRunningJobs = false
let isRunningPost = false

/** Resolves once the pending flush is over, or rejects with its unhandled error. Calls `fn` then, if given. */
export function nextTick(): Promise<void>
export function nextTick<This, Result>(this: This, fn: (this: This) => Result): Promise<Awaited<Result>>
export function nextTick(this: unknown, fn?: () => unknown): Promise<unknown> {
  const flushed = pendingFlush ?? resolved
  return isFunction(fn) ? flushed.then(fn.bind(this)) : flushed
}

/** Runs the waiting pre callbacks now. */
export function flushPreFlushCbs(): void {
  runAsFlush(runPreTasks)
}

/** Whether a synchronous render is under way, whose caller will see what it mounts. */
export const isInPass = (): boolean => openPasses > 0

/** The number of the latest synchronous render. */
export const currentPass = (): number => passes

/**
 * Runs a synchronous render, and then the watchers and hooks of the components that it rendered. What was waiting
 * before, or belongs to other components, keeps its place: its own render is still to come. So does a post watcher
 * outside any component, as on Vue, unless this is an update.
 */
export function runAsPass(render: () => void, isUpdate: boolean): void {
  const pass = ++passes
  const isForeign = ({ instance }: Task): boolean =>
    instance ? instance.lastPass < pass : instance === null && !isUpdate
  const [earlier, earlierUrgent, earlierWoken] = [postTasks, urgentTasks.splice(0), woken.length]
  postTasks = []
  try {
    renderOpenly(render)
    // Within a job, those that were waiting before still have their turns to come.
    runAsFlush(() => runWatchers(isRunningJobs ? woken.slice(earlierWoken) : jobs.tasks, isForeign))
    for (const task of postTasks) if (isForeign(task)) earlier.push(task)
    postTasks = postTasks.filter(task => !isForeign(task))
    // What a hook of a flush has mounted gets its own hooks in the same round.
    if (roundPostTasks) for (const task of postTasks.splice(0)) roundPostTasks.push(task)
    else flushPostFlushCbs()
  } finally {
    woken.length = earlierWoken
    for (const task of postTasks) earlier.push(task)
    for (const task of earlierUrgent) urgentTasks.push(task)
    postTasks = earlier
  }
}

/** Runs the pre watchers among `candidates` that are not foreign, and those that they wake, always the earliest first. */
function runWatchers(candidates: Task[], isForeign: (task: Task) => boolean): void {
  const due: TaskHeap<Ordered & { task: Task }> = { tasks: [], arrivals: [] }
  const add = (tasks: Task[]): void => {
    const own = tasks.filter(task => task.instance?.waitingWatchers?.has(task) && !isForeign(task))
    for (const task of own.sort((a, b) => a.arrival - b.arrival)) pushTask(due, { task, order: task.order, arrival: 0 })
  }
  add(candidates)
  while (due.tasks.length > 0) {
    const { length } = woken
    renderOpenly(() => runTask(popTask(due)!.task, Phase.Job))
    add(woken.slice(length))
  }
}

function renderOpenly(render: () => void): void {
  openPasses++
  try {
    render()
  } finally {
    openPasses--
  }
}

/** Runs the waiting post callbacks now, as a synchronous render must before it returns. */
export function flushPostFlushCbs(): void {
  // Within a post callback they are left for the next round, so that those already due keep their places.
  if (!isRunningPost) runAsFlush(runPostTasks)
}

/** Whether a flush is running its jobs, so that a post task which is queued now comes before any later change. */
export const isRendering = (): boolean => isRunningJobs

/** Whether nothing is queued or running, so that work done now is sure to be up to date, and to interrupt none. */
export const isIdle = (): boolean => flushDepth === 0 && pendingFlush === undefined

export function createTask(runTask: () => unknown, order: number = Order.Last): Task {
  return { order, arrival: 0, phases: 0, runs: 0, lastFlush: 0, cause: undefined, runTask }
}

/** Queues a callback that is made for the occasion, and so needs no check for duplicates. */
export function queuePostCallback(callback: () => unknown, order?: number): void {
  queueTask(createTask(callback, order), Phase.Post)
}

/** Queues a post task that needs its nodes to be in the page, and so waits while they have never been. */
export function queueWhenShown(task: Task, holder: TaskHolder | null | undefined, owner: TaskOwner | null): void {
  if (!holder?.hold(task, owner)) queueTask(task, Phase.Post)
}

/** Queues a post task that runs in a page which is put away too, such as a watcher or the filling of a ref. */
export function queueEffect(task: Task, holder: TaskHolder | null | undefined, owner: TaskOwner | null): void {
  if (!holder?.holdEffect(task, owner)) queueTask(task, Phase.Post)
}

/** `queueWhenShown` for a callback that is made for the occasion, on behalf of the component that renders this place. */
export function queueCallbackWhenShown(
  { branch, parent }: { branch: TaskHolder | null; parent: TaskOwner | null },
  callback: () => unknown,
  order?: number,
): void {
  queueWhenShown(createTask(callback, order), branch, parent)
}

export function queueTask(task: Task, phase: Phase): void {
  if (task.phases & phase) return
  task.phases |= phase
  task.cause = runner && (running ??= { runner, cause: runnerCause })
  if (phase === Phase.Pre) preTasks.push(task)
  else if (phase === Phase.Job) pushTask(jobs, task)
  else (task.order === Order.First ? urgentTasks : postTasks).push(task)
  pendingFlush ??= resolved.then(flush)
}

/** Calls `notify` on behalf of `source`, unless the running task has come of an earlier such call. */
export function unlessOwnCause(source: object, notify: () => void): void {
  if (!runner) return notify()
  const cause = (running ??= { runner, cause: runnerCause })
  if (timesAmong(cause, source) > 0) return
  running = { runner: source, cause }
  try {
    notify()
  } finally {
    running = cause
  }
}

export function watcherOrder(flush: string, instance: TaskOwner | null): number {
  return flush === 'post' ? Order.Last : instance ? instance.order - 1 : Order.First
}

/** Queues a watcher to run before any further render: a component's goes just ahead of that component. */
export function queuePreWatcher(task: Task): void {
  if (task.phases !== 0) return
  if (openPasses > 0) woken.push(task)
  if (task.instance) (task.instance.waitingWatchers ??= new Set()).add(task)
  queueTask(task, task.order !== Order.First || isRunningJobs ? Phase.Job : Phase.Pre)
}

/** Runs a task now if it is waiting. Its entry stays in the queue, and is passed over. */
export function runTask(task: Task, phase: Phase): void {
  if (!(task.phases & phase)) return
  task.phases &= ~phase
  task.instance?.waitingWatchers?.delete(task)
  if (task.lastFlush !== flushCount) {
    task.lastFlush = flushCount
    task.runs = 0
  }
  const outerRunner = runner
  const outerCause = runnerCause
  // A task that is run from within another is a part of that one's run.
  if (task.cause === undefined && runner) task.cause = running ??= { runner, cause: runnerCause }
  runner = task
  runnerCause = task.cause
  running = task.cause = undefined
  try {
    if (!isRunaway(task)) task.runTask()
  } catch (error) {
    handleError(error, task.instance, ErrorCodes.SCHEDULER)
  } finally {
    runner = outerRunner
    runnerCause = outerCause
    running = undefined
  }
}

/** Counts the run, and throws the first time that the answer is yes. */
function isRunaway(task: Task): boolean {
  const wasDropped = task.runs < 0
  if (!wasDropped && !(isSuspect(++task.runs) && timesAmong(runnerCause, task) >= MAX_RUNS)) return false
  task.runs = -1
  // It will not check its sources, so they must tell it again next time.
  startNewWave()
  if (wasDropped) return true
  throw runawayError(task.label)
}

function flush(): void {
  try {
    runAsFlush(runRounds)
  } finally {
    pendingFlush = undefined
  }
}

function runRounds(): void {
  do {
    runPreTasks()
    isRunningJobs = true
    while (jobs.tasks.length > 0) {
      const task = popTask(jobs)
      if (task) runTask(task, Phase.Job)
    }
    isRunningJobs = false
    runPostTasks((roundPostTasks = postTasks))
    roundPostTasks = undefined
    // As on Vue, what a later round queues asks for another flush, which comes before those who wait for this one.
    pendingFlush = undefined
  } while (preTasks.length > 0 || jobs.tasks.length > 0 || postTasks.length > 0 || urgentTasks.length > 0)
}

/** The position is shared, so a callback may itself call `flushPreFlushCbs`. */
function runPreTasks(): void {
  if (preTasks.length === 0) return
  while (nextPreTask < preTasks.length) runTask(preTasks[nextPreTask++], Phase.Pre)
  preTasks = []
  nextPreTask = 0
}

function runPostTasks(tasks = postTasks): void {
  if (tasks.length === 0 && urgentTasks.length === 0) return
  tasks.sort((a, b) => a.order - b.order)
  postTasks = []
  isRunningPost = true
  runUrgentTasks()
  for (const task of tasks) {
    runTask(task, Phase.Post)
    runUrgentTasks()
  }
  isRunningPost = false
}

function runUrgentTasks(): void {
  while (urgentTasks.length > 0) for (const task of urgentTasks.splice(0)) runTask(task, Phase.Post)
}

/** A call from ordinary code counts as a flush of its own; one from a task belongs to that task's flush. */
function runAsFlush(run: () => void): void {
  const caller = swapSubscriber(undefined)
  if (flushDepth++ === 0) flushCount++
  try {
    deferErrors(run)
  } finally {
    flushDepth--
    swapSubscriber(caller)
  }
}
