/** True in development builds. Code behind it is left out of production builds. */
declare const __DEV__: boolean
