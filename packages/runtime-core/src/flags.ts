/** The bits on a vnode. Patch flags and shape flags have the values that Vue's compiler and libraries use. */

/** What the compiler knows can change. */
export const enum PatchFlag {
  Text = 1,
  Class = 2,
  Style = 4,
  Props = 8,
  FullProps = 16,
  NeedsHydration = 32,
  StableFragment = 64,
  KeyedFragment = 128,
  UnkeyedFragment = 256,
  DynamicSlots = 1024,
  /** A root that is a fragment only because development keeps the comments beside it. */
  DevRootFragment = 2048,
  /** Not a bit: the vnode is made once and reused. */
  Cached = -1,
  /** Not a bit: nothing can be assumed. */
  Bail = -2,
}

export const enum ShapeFlag {
  Element = 1,
  FunctionalComponent = 2,
  StatefulComponent = 4,
  TextChildren = 8,
  ArrayChildren = 16,
  SlotsChildren = 32,
  Teleport = 64,
  Suspense = 128,
  /** Set by a library's own keeper: on a child to put away, and on one that it brings back. */
  IsKept = 256,
  IsReturning = 512,
  Component = FunctionalComponent | StatefulComponent,
}

/** The `_` of a compiled slots object. */
export const enum SlotFlag {
  Stable = 1,
  Dynamic = 2,
  Forwarded = 3,
}

export const enum VNodeState {
  /** The array of children is the caller's: it may hold anything renderable, and the renderer works on a copy. */
  BorrowedChildren = 1 << 0,
  /** Its static descendants do not know their `el`: it was patched through its dynamic nodes alone, or is a copy. */
  PartlyPatched = 1 << 1,
  /** A block with `v-once` content, which is missing from its dynamic nodes. */
  HasOnce = 1 << 2,
  /** The compiler's hints may not hold: a render function has had it, or it is in a slot that is not stable. */
  Distrusted = 1 << 3,
  /** The children should all be vnodes, as a template's are. But Vuetify's JSX takes the templates' short cut too. */
  UncheckedChildren = 1 << 4,
  /** A block that has `v-once` content without knowing of it, and so is always compared in full. */
  NoBlock = 1 << 5,
  /** Fixed content that has been mounted, and so may be again. */
  MountedBefore = 1 << 6,
  /** A component whose slots give what those of the vnode before it did. */
  SameSlots = 1 << 7,
  /** The borrowed array was given by hand, and its holder may look for the mounted vnodes in it. */
  HeldChildren = 1 << 8,
  /** Static markup that a template keeps. */
  FixedMarkup = 1 << 9,
  /** A copy that leads to the nodes of its original, until it is mounted itself. */
  BorrowedNodes = 1 << 10,
  /** A keeper right under a transition, whose pages each come and go under a name of their own. */
  AdmitsPages = 1 << 11,
  /** `v-memo` has kept it, but it has been unmounted since, and so is rendered afresh. */
  SpentMemo = 1 << 12,
  /** A transition has taken it from among comments or fragments, whose markers a server's template may have written. */
  AmidMarkers = 1 << 13,
}

/** An index into the renderer's table of kinds, except for a built-in, which brings its own behaviour. */
export const enum Kind {
  Element,
  Component,
  Text,
  Comment,
  Fragment,
  Static,
  BuiltIn,
}

/** How far a component has come onto the screen. */
export const enum Presence {
  /** It has not rendered yet, or only in content that is loading. */
  Unseen,
  /** Its nodes are in the page, and its `mounted` hooks are due. */
  Arriving,
  Shown,
}
