/**
 * The `vuelo` entry and the global `Vue`.
 *
 * @module vuelo
 */
export * from '@vuelo/runtime-core/public'
export * from '@vuelo/runtime-dom'
