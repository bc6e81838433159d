import * as graph from './graph.js'
import * as hydration from './hydration.js'
import * as libraries from './libraries.js'
import * as lists from './lists.js'
import * as memory from './memory.js'
import * as server from './server.js'
import * as snapshot from './snapshot.js'
import * as state from './state.js'
import * as templates from './templates.js'
import * as watch from './watch.js'

export const suites = { libraries, templates, lists, server, hydration, state, watch, memory, graph, snapshot }
