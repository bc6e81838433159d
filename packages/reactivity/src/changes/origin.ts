/**
 * Remembers which container each part of a snapshot is a copy of, so that a diff can tell an edited container
 * from a replaced one. Only a number is kept: a snapshot must not keep the state alive.
 */
import { isObject } from '@vuelo/shared'
import { Adopter } from '../proxy/privateField'

class Copy extends Adopter {
  #origin: number

  constructor(copy: object, origin: number) {
    super(copy)
    this.#origin = origin
  }

  static originOf(value: object): number | undefined {
    return #origin in value ? value.#origin : undefined
  }
}

export function setOrigin(copy: object, origin: number): void {
  new Copy(copy, origin)
}

export const originOf = (value: unknown): number | undefined => (isObject(value) ? Copy.originOf(value) : undefined)
