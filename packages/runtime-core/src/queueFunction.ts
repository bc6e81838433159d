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
}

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
  for (const callback of isArray(callbacks) ? callbacks : [callbacks]) queueFunction(callback, Phase.Post)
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
    if (this.job.active === false) return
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

function queueFunction(job: SchedulerJob, phase: Phase): void {
  if (!isFunction(job)) throw new TypeError(`Only a function can be queued, not ${String(job)}.`)
  let task = functionTasks.get(job)
  if (!task) functionTasks.set(job, (task = new FunctionTask(job)))
  if (task.isRunning && !job.allowRecurse) return
  if (!(task.phases & Phase.Job)) task.order = job.id ?? (phase === Phase.Job ? Infinity : Order.Last)
  queueTask(task, phase)
}
