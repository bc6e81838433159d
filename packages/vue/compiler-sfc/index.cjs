// Vue's own compiler. It needs TypeScript only for a prop type that comes from another package or through a path alias.
const compiler = require('@vue/compiler-sfc')

compiler.registerTS(() => require('typescript'))

module.exports = compiler
