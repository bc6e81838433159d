/** An iterator that converts what another yields. It inherits the iterator helpers, where the engine has them. */

class MappedIterator<From, To> {
  constructor(
    private readonly inner: Iterator<From>,
    private readonly convert: (value: From) => To,
  ) {}

  get [Symbol.toStringTag](): unknown {
    return Reflect.get(this.inner, Symbol.toStringTag)
  }

  next(): IteratorResult<To> {
    const step = this.inner.next()
    return step.done ? step : { value: this.convert(step.value), done: false }
  }
}

Object.setPrototypeOf(MappedIterator.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())))

export function mapIterator<From, To>(inner: Iterator<From>, convert: (value: From) => To): IterableIterator<To> {
  return new MappedIterator(inner, convert) as Iterator<To> as IterableIterator<To>
}
