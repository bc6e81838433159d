/**
 * A part of the tree that a built-in can keep off the screen: a kept page, a `Suspense`'s content, teleported content.
 * Branches form a tree of their own, which is the one answer to "is this on the screen".
 *
 * Invariant: what a `Suspense` has never let through has run no hook that needs the page. Those wait on the nearest branch,
 * and so go wherever it goes: onto the screen, into a cache, or away for good.
 */
import { Presence } from '../flags'
import type { Branch, Entrance, Instance, SuspenseBoundary } from '../model'
import { createTask, Phase, queueTask, type Task } from '../scheduler'
import { inTreeOrder } from './treeOrder'

let tasksHeld = 0
/** As in Vue, elements enter before any other hook that has waited. */
const HEAD_START = 2 ** 30

export class BaseBranch implements Branch {
  parent: BaseBranch | null = null
  isOnScreen = false
  /** Its own built-in keeps it off the screen, whatever the branches around it do. */
  protected isHidden = false
  protected wasShown = false
  /** It was loading already when its kept page came back, and no `Suspense` further out waits for it. */
  protected isExcused = false
  /** The components with `activated` or `deactivated` hooks, and whether each is active, if it has been told. */
  readonly members = new Map<Instance, boolean | undefined>()
  /** While a `Suspense` takes it away: the hooks that are to run when what follows it is there. */
  protected farewells: Task[] | undefined = undefined
  private readonly children = new Set<BaseBranch>()
  private readonly loads = new Set<Instance>()
  /** By owner, so that one which is unmounted unseen takes its tasks along. */
  private readonly held = new Map<Instance | null, Set<Task>>()
  private readonly entrances = new Map<Instance | null, Entrance[]>()

  get __v_skip(): boolean {
    return true
  }

  get isPutAway(): boolean {
    return this.parent?.isPutAway ?? false
  }

  get isAbandoned(): boolean {
    return this.parent?.isAbandoned ?? false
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

  /** How many components, and suspensible boundaries, that is. */
  get loadCount(): number {
    let count = this.loads.size
    for (const child of this.children)
      if (child.holdsUpParent) count += child.boundary === this.boundary ? child.loadCount : 1
    return count
  }

  /** Whether a kept page around it is about to tell its components where they are. */
  get awaitsAnnouncement(): boolean {
    return this.parent?.awaitsAnnouncement ?? false
  }

  /** Whether a `Suspense` keeps it off the screen, or a branch around it. */
  protected get isSuspended(): boolean {
    return this.parent?.isSuspended ?? false
  }

  /** Whether hooks wait in it. They do not in a page that is merely put away, whose code goes on running and counts on them. */
  get isWaiting(): boolean {
    return this.parent?.isWaiting ?? false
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

  /** Calls the `before-enter` hooks of what is about to be put in its place. Insert its nodes and call `refresh` afterwards. */
  prepareToShow(): void {
    BaseBranch.begin(this.withShownDescendants())
  }

  /**
   * Brings it and the branches in it up to date, after anything that may have put it on or off the screen.
   * @param update Runs once the hooks that waited are queued, and before kept pages queue theirs.
   */
  refresh(update?: () => void): void {
    const changed: BaseBranch[] = []
    this.findChanges(changed)
    BaseBranch.begin(changed.filter(branch => branch.isOnScreen))
    queueInOrder(changed.flatMap(branch => (branch.isOnScreen ? branch.release() : [])))
    update?.()
    for (const branch of changed) branch.screenChanged()
  }

  /** This branch and all within it. */
  withDescendants(): BaseBranch[] {
    return [this, ...[...this.children].flatMap(child => child.withDescendants())]
  }

  isHolding(owner: Instance | null): boolean {
    return !this.isOnScreen && this.isWaiting && (!this.wasShown || owner?.presence === Presence.Unseen)
  }

  hold(task: Task, owner: Instance | null): boolean {
    if (!this.isHolding(owner)) return this.postpone(task)
    this.keep(task, owner, ++tasksHeld)
    return true
  }

  holdEffect(task: Task, owner: Instance | null): boolean {
    if (!this.isOnScreen && this.isPutAway && !this.isSuspended) return this.postpone(task)
    return this.hold(task, owner)
  }

  postpone(task: Task): boolean {
    this.farewells?.push(task)
    return !!(this.farewells ?? this.parent?.postpone(task))
  }

  holdEntrance(entrance: Entrance): void {
    if (!this.entrances.has(entrance.owner)) this.entrances.set(entrance.owner, [])
    this.entrances.get(entrance.owner)!.push(entrance)
  }

  waitFor(instance: Instance): () => void {
    this.loads.add(instance)
    return () => this.stopWaiting(instance)
  }

  enrol(instance: Instance): void {
    if (instance.scope.active && !this.members.has(instance)) this.members.set(instance, undefined)
  }

  expectHooks(): void {
    this.parent?.expectHooks()
  }

  welcome(instance: Instance): void {
    this.parent?.welcome(instance)
  }

  arrived(instance: Instance): void {
    this.parent?.arrived(instance)
  }

  catchUp(): void {
    this.parent?.catchUp()
  }

  /** An active member has been unmounted before it could be told that its page is put away. */
  protected seeOff(member: Instance): void {
    this.parent?.seeOff(member)
  }

  forget(instance: Instance): void {
    if (!this.isOnScreen && this.members.has(instance) && this.members.get(instance) !== false) this.seeOff(instance)
    this.entrances.delete(instance)
    this.held.delete(instance)
    this.members.delete(instance)
    this.stopWaiting(instance)
  }

  renew(instance: Instance): boolean {
    return this.parent?.renew(instance) ?? false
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

  /** Has no `Suspense` around it wait for what is loading in it now. */
  protected forgetLoads(): void {
    this.loads.clear()
    for (const child of this.children) {
      if (child.boundary === this.boundary) child.forgetLoads()
      else child.isExcused ||= child.holdsUpParent
    }
  }

  /** Queues what has waited for a `Suspense` in a page which is put away. */
  protected releaseUnseen(): void {
    queueInOrder(this.withDescendants().flatMap(branch => (branch.isWaiting ? [] : branch.release())))
  }

  /** Begins the entrances that these branches hold. */
  private static begin(branches: BaseBranch[]): void {
    const due = branches.flatMap(branch => {
      const entrances = [...branch.entrances.values()].flat()
      branch.entrances.clear()
      return entrances.map(entrance => ({ ...entrance, branch }))
    })
    for (const { branch, owner, begin, enter } of inTreeOrder(due))
      if (begin()) branch.keep(createTask(enter), owner, ++tasksHeld - HEAD_START)
  }

  private withShownDescendants(): BaseBranch[] {
    return this.isHidden ? [] : [this, ...[...this.children].flatMap(child => child.withShownDescendants())]
  }

  private keep(task: Task, owner: Instance | null, arrival: number): void {
    const tasks = this.held.get(owner) ?? new Set<Task>()
    if (!tasks.has(task)) task.arrival = arrival
    this.held.set(owner, tasks.add(task))
  }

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

function queueInOrder(tasks: Task[]): void {
  for (const task of tasks.sort((a, b) => a.arrival - b.arrival)) queueTask(task, Phase.Post)
}
