/**
 * Returns its argument from the constructor, which makes a subclass put its private fields on that object.
 * No reflection can see such a field, and unlike a WeakMap entry it is cheap to add and costs the garbage
 * collector no extra pass.
 */
export class Adopter {
  constructor(object: object) {
    return object
  }
}
