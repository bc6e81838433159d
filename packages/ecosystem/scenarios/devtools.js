/** An app, and Vue Devtools' own back end as its panel would use it. */
import { devtools, DevToolsMessagingHookKeys, toggleHighPerfMode, updateTimelineLayersState } from '@vue/devtools-kit'
import { computed, createApp, h, KeepAlive, reactive, ref, Suspense, Teleport } from 'vue'

const Counter = {
  name: 'Counter',
  props: { step: Number },
  emits: ['added'],
  setup() {
    const count = ref(1)
    return { count, double: computed(() => count.value * 2), user: reactive({ name: 'Ada' }) }
  },
  data: () => ({ label: 'Count' }),
  computed: {
    loud() {
      return this.label.toUpperCase()
    },
  },
  render() {
    const onClick = () => this.$emit('added', (this.count += this.step))
    return h('button', { onClick }, [this.loud, this.user.name, this.count, this.double, this.step].join(' '))
  },
}

const named = name => ({ name, render: () => h('p', name) })
const pages = { Home: named('Home'), About: named('About') }
const Slow = { name: 'Slow', setup: async () => () => h('i') }
const Dialog = named('Dialog')

export const page = ref('Home')

export function mount() {
  const render = () => [
    h(Counter, { step: 2 }),
    h(KeepAlive, null, () => h(pages[page.value])),
    h(Suspense, null, () => h(Slow)),
    h(Teleport, { to: 'body' }, h(Dialog)),
  ]
  const app = createApp({ name: 'Shop', render })
  app.mount(document.body.appendChild(document.createElement('main')))
  return app
}

export const timeline = []

export function openPanel() {
  devtools.init()
  toggleHighPerfMode(false)
  updateTimelineLayersState({ recordingState: true, componentEventEnabled: true, performanceEventEnabled: true })
  devtools.ctx.hooks.hook(DevToolsMessagingHookKeys.SEND_TIMELINE_EVENT_TO_CLIENT, ({ layerId, event }) =>
    timeline.push({ layerId, title: event.title, subtitle: event.subtitle, params: event.data.params }),
  )
}

const inspectorId = 'components'
const roots = () => devtools.ctx.api.getInspectorTree({ inspectorId, filter: '' })

export async function tree() {
  const outline = ({ name, inactive, tags, children }) =>
    name +
    (inactive ? ' (inactive)' : '') +
    tags.map(({ label }) => ` (${label})`).join('') +
    (children.length ? ` [${children.map(outline).join(', ')}]` : '')
  return (await roots()).map(outline).join()
}

const counterId = async () => (await roots())[0].children[0].id

export async function state() {
  const { state } = await devtools.ctx.api.getInspectorState({ inspectorId, nodeId: await counterId() })
  return JSON.parse(JSON.stringify(state.map(({ type, key, value, stateType }) => [type, key, value, stateType])))
}

export async function edit(type, path, value) {
  await devtools.ctx.api.editInspectorState({ inspectorId, nodeId: await counterId(), type, path, state: { value } })
}
