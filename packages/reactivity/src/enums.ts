/** The enums that `@vue/reactivity` has at run time, with its values. */

/** The kinds of read that `onTrack` reports. */
export enum TrackOpTypes {
  GET = 'get',
  HAS = 'has',
  ITERATE = 'iterate',
}

/** The kinds of write that `onTrigger` reports. */
export enum TriggerOpTypes {
  SET = 'set',
  ADD = 'add',
  DELETE = 'delete',
  CLEAR = 'clear',
}

/** The properties by which refs and proxies are recognised. */
export enum ReactiveFlags {
  SKIP = '__v_skip',
  IS_REACTIVE = '__v_isReactive',
  IS_READONLY = '__v_isReadonly',
  IS_SHALLOW = '__v_isShallow',
  RAW = '__v_raw',
  IS_REF = '__v_isRef',
}

/** Bits of `effect.flags`. `EVALUATED` exists for compatibility and says nothing about a Vuelo effect. */
export enum EffectFlags {
  ACTIVE = 1,
  RUNNING = 2,
  TRACKING = 4,
  NOTIFIED = 8,
  DIRTY = 16,
  ALLOW_RECURSE = 32,
  PAUSED = 64,
  EVALUATED = 128,
}

/** Which of a watcher's functions is being called, as told to the `call` option. */
export enum WatchErrorCodes {
  WATCH_GETTER = 2,
  WATCH_CALLBACK = 3,
  WATCH_CLEANUP = 4,
}
