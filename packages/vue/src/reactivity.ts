/** @module vuelo/reactivity */
export * from '@vuelo/reactivity/public'
