/** A set of watchers by id, in insertion order. It never changes a watcher. */
export class DependencyCollection<Watcher extends { readonly id: string } = { readonly id: string }> {
  private readonly watchers = new Map<string, Watcher>()

  /** Adds a watcher, unless one with its id is there already. */
  addDependency(watcher: Watcher): void {
    if (typeof watcher?.id !== 'string') throw new TypeError('addDependency() needs an object with a string id.')
    if (!this.watchers.has(watcher.id)) this.watchers.set(watcher.id, watcher)
  }

  /** Removes the watcher with this id, if there is one. */
  removeDependency(id: string): void {
    this.watchers.delete(id)
  }

  hasDependency(id: string): boolean {
    return this.watchers.has(id)
  }

  /** The watchers, as a new array. */
  getDependencies(): Watcher[] {
    return [...this.watchers.values()]
  }
}
