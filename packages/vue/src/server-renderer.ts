/** @module vuelo/server-renderer */
export * from '@vuelo/server-renderer'
