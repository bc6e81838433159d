/**
 * Tells work that feeds itself from work that is merely plentiful.
 *
 * Both run often. Only the first is among the causes of its own run, again and again.
 */

/** How often one effect or job may lead to itself in one flush. */
export const MAX_RUNS = 100

/** A run, and the run that led to it. */
export interface Cause {
  runner: object
  cause: Cause | undefined
}

/** Following the causes takes time, so it is done only at runs 101, 201, 401 and so on. */
export function isSuspect(runs: number): boolean {
  const rounds = (runs - 1) / MAX_RUNS
  return runs > MAX_RUNS && Number.isInteger(rounds) && (rounds & (rounds - 1)) === 0
}

export function timesAmong(cause: Cause | undefined, runner: object): number {
  let times = 0
  for (; cause; cause = cause.cause) if (cause.runner === runner) times++
  return times
}

export function runawayError(name: string | undefined): Error {
  return new Error(
    `Maximum recursive updates exceeded in "${name || 'anonymous'}".` +
      (__DEV__
        ? ` It led to itself ${MAX_RUNS} times in one flush, so it probably changes state that it depends on.`
        : ''),
  )
}
