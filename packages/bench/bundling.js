/** What the pages and the sizes are both bundled with. */
import { join } from 'node:path'

export const distFile = file => join(import.meta.dirname, '../../dist', file)

export const buildFlags = dev => ({
  'process.env.NODE_ENV': dev ? '"development"' : '"production"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
})
