import { readdirSync } from 'node:fs'

// Transpile only: `tsc` checks the source, and the type tests check the built declarations.
const tsconfig = {
  target: 'ES2022',
  module: 'CommonJS',
  isolatedModules: true,
  useDefineForClassFields: false,
  esModuleInterop: true,
  allowJs: true,
  rootDir: '.',
}

const isDevelopment = process.env.VUELO_MODE !== 'production'

const project = name => ({
  displayName: name,
  roots: [`<rootDir>/packages/${name}/__tests__`],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig, diagnostics: false }] },
  moduleNameMapper: {
    '^@vuelo/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@vuelo/([^/]+)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^#testing/(.+)$': '<rootDir>/testing/$1.ts',
  },
  globals: { __DEV__: isDevelopment, __DEVTOOLS__: isDevelopment, __OPTIONS_API__: true, __STANDALONE__: true },
  setupFilesAfterEnv: ['<rootDir>/testing/console.ts'],
})

export default {
  projects: readdirSync('packages', { withFileTypes: true })
    .filter(entry => entry.isDirectory())
    .map(entry => project(entry.name)),
  testTimeout: 60_000,
}
