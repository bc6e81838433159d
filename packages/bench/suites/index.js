import * as graph from './graph.js'
import * as hydration from './hydration.js'
import * as renderer from './renderer.js'
import * as server from './server.js'
import * as memory from './memory.js'
import * as snapshot from './snapshot.js'
import * as state from './state.js'
import * as watch from './watch.js'

export const suites = { graph, state, watch, memory, snapshot, renderer, hydration, server }
