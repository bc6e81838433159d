import './index.cjs'

export * from '@vue/compiler-sfc'
