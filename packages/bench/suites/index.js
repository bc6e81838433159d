import * as graph from './graph.js'
import * as memory from './memory.js'
import * as snapshot from './snapshot.js'
import * as state from './state.js'
import * as watch from './watch.js'

export const suites = { graph, state, watch, memory, snapshot }
