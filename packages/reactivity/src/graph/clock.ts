/** Counts writes. A computed that no write can reach is still fresh if the clock has not moved. */

let time = 0
let forcedAt = 0

export const now = (): number => time

/** Moves the clock on. The result has never been used before, so it serves as a version. */
export const tick = (): number => ++time

/** Notes that the coming write stands for changes that no trap has seen. */
export function noteForced(): void {
  forcedAt = tick()
}

export const lastForcedAt = (): number => forcedAt
