/** Times a component's phases, for the timeline of Vue Devtools and, under `app.config.performance`, the browser's. */
import type { Instance } from '../model'
import { devtools } from './devtools'
import { describeInstance } from './warning'

type Phase = 'mount' | 'init' | 'compile' | 'render' | 'hydrate' | 'patch'

/** Returns the function that ends the phase, if anyone is interested. */
export function startPhase(instance: Instance, phase: Phase): (() => void) | undefined {
  const { app, config } = instance.appContext
  if (!devtools && !config.performance) return
  const start = performance.now()
  devtools?.emit('perf:start', app, instance.uid, instance, phase, start)
  return () => {
    const end = performance.now()
    devtools?.emit('perf:end', app, instance.uid, instance, phase, end)
    if (!config.performance) return
    const name = `${describeInstance(instance)} ${phase}`
    performance.measure(name, { start, end })
    // Observers and the profiler have it by now, and the page's own list would grow for ever.
    performance.clearMeasures(name)
  }
}
