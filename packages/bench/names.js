/** The contenders that the harness treats apart. */
export const OURS = 'Vuelo'
/** The same build in processes of its own: how far it is from `OURS` is the noise. */
export const CONTROL = 'Vuelo again'
export const ENGINE = "Vue on Vuelo's engine"
export const VAPOR = 'Vue 3.6 Vapor'
