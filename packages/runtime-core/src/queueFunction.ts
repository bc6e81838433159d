/** Lets users queue plain functions, each of which is given a task of its own. */
import type { Cause } from '@vuelo/reactivity'
import { isArray, isFunction, isPromise } from '@vuelo/shared'
import { ErrorCodes, handleError } from './errorHandling'
import { Order, Phase, queueTask, type Task } from './scheduler'

/** A function to be queued. */
export interface SchedulerJob {
  (): unknown
  /** Jobs run by ascending id, and those without one last. */
  id?: number
  /** Lets it queue itself while it is running. */
  allowRecurse?: boolean
  /** `false` has it skipped. */
  active?: boolean
  /** The same two facts as bits, which is how Vue 3.5 has them. */
  flags?: number
}

const enum JobFlag {
  MayRecurse = 1 << 2,
  Disposed = 1 << 3,
}

/** A post callback with this id goes ahead of those that are already due. */
const URGENT = -1

/** Queues a callback to run before the jobs of the next flush. */
export function queuePreFlushCb(callback: SchedulerJob): void {
  queueFunction(callback, Phase.Pre)
}

/** Queues a job for the next flush. A function that is queued twice runs once. */
export function queueJob(job: SchedulerJob): void {
  queueFunction(job, Phase.Job)
}

/** Queues callbacks to run after the jobs of the next flush. */
export function queuePostFlushCb(callbacks: SchedulerJob | SchedulerJob[]): void {
  if (isArray(callbacks)) for (const callback of callbacks) queueFunction(callback, Phase.Post, true)
  else queueFunction(callbacks, Phase.Post)
}

class FunctionTask implements Task {
  order = 0
  arrival = 0
  phases = 0
  runs = 0
  lastFlush = 0
  cause: Cause | undefined = undefined
  isRunning = false

  constructor(private readonly job: SchedulerJob) {}

  get label(): string {
    return this.job.name
  }

  runTask(): void {
    if (this.job.active === false || (this.job.flags ?? 0) & JobFlag.Disposed) return
    this.isRunning = true
    try {
      const result = this.job.call(undefined)
      if (isPromise(result)) result.catch(error => handleError(error, null, ErrorCodes.SCHEDULER))
    } finally {
      this.isRunning = false
    }
  }
}

const functionTasks = /* @__PURE__ */ new WeakMap<SchedulerJob, FunctionTask>()

function queueFunction(job: SchedulerJob, phase: Phase, mayRecurse = false): void {
  if (!isFunction(job)) throw new TypeError(`Only a function can be queued, not ${String(job)}.`)
  let task = functionTasks.get(job)
  if (!task) functionTasks.set(job, (task = new FunctionTask(job)))
  if (task.isRunning && !(mayRecurse || job.allowRecurse || (job.flags ?? 0) & JobFlag.MayRecurse)) return
  if (!(task.phases & Phase.Job)) task.order = orderOf(job, phase)
  queueTask(task, phase)
}

function orderOf({ id }: SchedulerJob, phase: Phase): number {
  if (phase === Phase.Job) return id ?? Infinity
  return id === URGENT ? Order.First : (id ?? Order.Last)
}
