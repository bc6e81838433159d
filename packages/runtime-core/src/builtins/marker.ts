/** Nodes that only hold a place. */
import type { HostNode, Renderer } from '../model'

/** A host without text, such as a 3D scene, may give nothing for a text node. */
export const createMarker = (host: Renderer['host']): HostNode => host.createText('') ?? host.createComment('')
