/** Development warnings. */

export function warn(message: string, ...details: unknown[]): void {
  console.warn(`[Vuelo warn] ${message}`, ...details)
}
