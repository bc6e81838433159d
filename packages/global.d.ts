/** True in development builds. Code behind it is left out of production builds. */
declare const __DEV__: boolean

/** An application's bundler may define this, to keep the details of hydration mismatches in production. */
declare const __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: boolean
