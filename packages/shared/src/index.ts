export * from './general'
export * from './guards'
