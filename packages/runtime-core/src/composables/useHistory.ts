/** Undo and redo, with steps that fit the scheduler's ticks. */
import { createHistory, type UseHistoryOptions, type UseHistoryReturn } from '@vuelo/reactivity'
import { isIdle, Order, queuePostCallback } from '../scheduler'

/**
 * Records the edits to a reactive object or a ref, a step for each tick. Undoing puts back the very objects that were
 * there, and costs what the step has changed.
 *
 * @example
 * const { undo, redo, canUndo } = useHistory(doc, { limit: 50 })
 */
export function useHistory(state: object, options?: UseHistoryOptions): UseHistoryReturn {
  // What the tick's watchers write belongs to the step that has woken them.
  return createHistory(state, options, commit => (isIdle() ? commit() : queuePostCallback(commit, Order.AfterAll)))
}
