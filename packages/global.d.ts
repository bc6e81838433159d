/** True in development builds. Code behind it is left out of production builds. */
declare const __DEV__: boolean

/** An application's bundler may define this, to keep the details of hydration mismatches in production. */
declare const __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: boolean

/** An application's bundler may define this as `false`, to leave the Options API out. */
declare const __VUE_OPTIONS_API__: boolean

/** The flag above, or `true` where it is not defined. The build spells that out, so that a bundler can fold it. */
declare const __OPTIONS_API__: boolean

/** An application's bundler may define this, to keep the support for Vue Devtools in production. */
declare const __VUE_PROD_DEVTOOLS__: boolean

/** True in development, or if the flag above is. */
declare const __DEVTOOLS__: boolean

/** True in the builds for a script tag, which may share a page with other apps' copies of Vuelo or Vue. */
declare const __STANDALONE__: boolean
