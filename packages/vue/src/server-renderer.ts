// The `vuelo/server-renderer` entry.
export * from '@vuelo/server-renderer'
