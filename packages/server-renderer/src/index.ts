export { isPresent as ssrIncludeBooleanAttr, looseEqual as ssrLooseEqual } from '@vuelo/shared'
export {
  ssrGetDirectiveProps,
  ssrGetDynamicModelProps,
  ssrLooseContain,
  ssrRenderAttr,
  ssrRenderAttrs,
  ssrRenderClass,
  ssrRenderDynamicAttr,
  ssrRenderDynamicModel,
  ssrRenderStyle,
} from './attributes'
export { renderToString, type SSRContext } from './rendering'
export {
  pipeToNodeWritable,
  pipeToWebWritable,
  renderToNodeStream,
  /** @deprecated Use `renderToNodeStream`. */
  renderToNodeStream as renderToStream,
  renderToSimpleStream,
  renderToWebStream,
  type SimpleReadable,
} from './streams'
export { ssrInterpolate, ssrRenderList, ssrRenderSlot, ssrRenderSlotInner } from './templateHelpers'
export { ssrRenderComponent, ssrRenderVNode } from './tree'
export { ssrRenderSuspense, ssrRenderTeleport } from '@vuelo/runtime-core'
