/**
 * A part of the tree that a built-in can keep off the screen: a kept page, a `Suspense`'s content, teleported content.
 * Branches form a tree of their own, which is the one answer to "is this on the screen".
 *
 * Invariant: what has never been shown has run no hook that needs the page. Those wait on the nearest branch, and so
 * go wherever it goes: onto the screen, into a cache, or away for good.
 */
import { Presence } from '../flags'
import type { Branch, Instance, SuspenseBoundary } from '../model'
import { Phase, queueTask, type Task } from '../scheduler'

let tasksHeld = 0

export class BaseBranch implements Branch {
  parent: BaseBranch | null = null
  isOnScreen = false
  /** Its own built-in keeps it off the screen, whatever the branches around it do. */
  protected isHidden = false
  protected wasShown = false
  /** The components with `activated` or `deactivated` hooks, and whether each is active. */
  readonly members = new Map<Instance, boolean>()
  private readonly children = new Set<BaseBranch>()
  private readonly loads = new Set<Instance>()
  /** By owner, so that one which is unmounted unseen takes its tasks along. */
  private readonly held = new Map<Instance | null, Set<Task>>()

  get __v_skip(): boolean {
    return true
  }

  get isPutAway(): boolean {
    return this.parent?.isPutAway ?? false
  }

  get boundary(): SuspenseBoundary | null {
    return this.parent?.boundary ?? null
  }

  /** Whether a component in it is loading, of those that a `Suspense` around it waits for. */
  get isLoading(): boolean {
    if (this.loads.size > 0) return true
    for (const child of this.children) if (child.holdsUpParent) return true
    return false
  }

  protected get holdsUpParent(): boolean {
    return this.isLoading
  }

  /** Moves it to another place in the tree of branches, or with `null` out of it. Call `refresh` afterwards. */
  attach(parent: Branch | null): void {
    this.parent?.children.delete(this)
    this.parent?.loadEnded()
    this.parent = parent as BaseBranch | null
    this.parent?.children.add(this)
  }

  /** Brings it and the branches in it up to date, after anything that may have put it on or off the screen. */
  refresh(): void {
    const changed: BaseBranch[] = []
    this.findChanges(changed)
    const tasks = changed.flatMap(branch => (branch.isOnScreen ? branch.release() : []))
    for (const task of tasks.sort((a, b) => a.arrival - b.arrival)) queueTask(task, Phase.Post)
    for (const branch of changed) branch.screenChanged()
  }

  /** This branch and all within it. */
  withDescendants(): BaseBranch[] {
    return [this, ...[...this.children].flatMap(child => child.withDescendants())]
  }

  isHolding(owner: Instance | null): boolean {
    return !this.isOnScreen && (!this.wasShown || owner?.presence === Presence.Unseen)
  }

  hold(task: Task, owner: Instance | null): boolean {
    if (!this.isHolding(owner)) return false
    task.arrival = ++tasksHeld
    this.held.set(owner, (this.held.get(owner) ?? new Set<Task>()).add(task))
    return true
  }

  waitFor(instance: Instance): () => void {
    this.loads.add(instance)
    return () => this.stopWaiting(instance)
  }

  enrol(instance: Instance): void {
    if (instance.scope.active && !this.members.has(instance)) this.members.set(instance, false)
  }

  welcome(instance: Instance): void {
    this.parent?.welcome(instance)
  }

  forget(instance: Instance): void {
    this.held.delete(instance)
    this.members.delete(instance)
    this.stopWaiting(instance)
  }

  rootChanged(): void {
    this.parent?.rootChanged()
  }

  /** One thing less is being waited for in it. */
  loadEnded(): void {
    this.parent?.loadEnded()
  }

  /** Returns whether it is on the screen now. A branch that has nodes to move does that here. */
  protected follow(isParentOnScreen: boolean): boolean {
    return isParentOnScreen && !this.isHidden
  }

  /** Called once all branches know where they are, and the hooks that waited have been queued. */
  protected screenChanged(): void {}

  private findChanges(changed: BaseBranch[]): void {
    const isOnScreen = this.follow(this.parent?.isOnScreen ?? true)
    if (isOnScreen === this.isOnScreen) return
    this.isOnScreen = isOnScreen
    changed.push(this)
    for (const child of this.children) child.findChanges(changed)
  }

  private release(): Task[] {
    const tasks = [...this.held.values()].flatMap(each => [...each])
    this.wasShown = true
    this.held.clear()
    return tasks
  }

  private stopWaiting(instance: Instance): void {
    if (this.loads.delete(instance)) this.loadEnded()
  }
}
