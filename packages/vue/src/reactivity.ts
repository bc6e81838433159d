// The `vuelo/reactivity` entry.
export * from '@vuelo/reactivity/public'
