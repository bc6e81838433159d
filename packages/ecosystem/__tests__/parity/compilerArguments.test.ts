/** Each argument that Vue's client compiler hands a helper has to arrive at a parameter that the helper reads. */
import { join } from 'node:path'
import { helperNameMap } from '@vue/compiler-dom'
import ts from 'typescript'
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc'
import { root } from '#testing/node'

const TEMPLATE = `
  <p :class="a" :style="a" :title="a" @click.stop="a" @keyup.enter="a" v-show="a" v-own:b.c="a">{{ a }}</p>
  <p v-bind="a" :id="a" v-on="a" /><p v-bind="a" /><p :[a].camel="a" @[a]="a" />
  <p v-if="a">{{ a }}<b :id="a" /></p><p v-once>{{ a }}</p><p v-memo="[a]" />
  <p v-for="b in a" :key="b" v-memo="[b]" />
  <input v-model="a"><input v-model="a" type="radio"><input v-model="a" type="checkbox"><input v-model="a" :type="a">
  <select v-model="a" /><component :is="a" :id="a" /><Self /><Other :id="a" v-model:[a]="a">text</Other>
  <Other><template v-if="a" #default>text</template></Other>
  <template v-for="b in a" :key="b"><slot :b="b">fallback</slot></template>
  <div>${'<i class="fixed" />'.repeat(20)}</div>
  <Teleport to="a" /><Suspense /><KeepAlive /><BaseTransition /><Transition /><TransitionGroup />`

const SCRIPT = `
  <script setup lang="ts">
  const { b = 1, ...rest } = defineProps<Props>()
  const model = defineModel({ get: value => value })
  const slots = defineSlots()
  defineEmits(['close'])
  let a = await Promise.resolve()
  type Props = { b?: number }
  </script>
  <script lang="ts">export default { name: 'Self' }</script>
  <template><input v-model="a"></template>
  <style>p { color: v-bind(a) }</style>`

const DEFAULTS = '<script setup lang="ts">withDefaults(defineProps<{ a?: 1 }>(), { ...Math })</script>'

/** For each helper that compiled code imports, the most arguments that it is given. */
function findCalls() {
  const options = { id: 'a', filename: 'Self.vue', scoped: true, slotted: false }
  const code = [
    compileTemplate({ ...options, source: TEMPLATE }).code,
    ...[SCRIPT, DEFAULTS].map(
      source => compileScript(parse(source).descriptor, { id: 'a', inlineTemplate: true }).content,
    ),
  ]
  const counts = new Map()
  const visit = node => {
    if (ts.isImportSpecifier(node) && !counts.has(node.propertyName.text)) counts.set(node.propertyName.text, 0)
    const name = ts.isCallExpression(node) && node.expression.text?.slice(1)
    if (counts.has(name)) counts.set(name, Math.max(counts.get(name), node.arguments.length))
    ts.forEachChild(node, visit)
  }
  for (const text of code) visit(ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest))
  return counts
}

/** For each export, how many of its first parameters its body reads. */
function countReadParameters() {
  const entry = join(root, 'packages/vue/src/index.ts')
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys)
  const program = ts.createProgram([entry], options)
  const checker = program.getTypeChecker()
  const countFor = symbol => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const { parameters = [], body } =
      target.declarations.find(node => node.body) ??
      checker.getTypeOfSymbol(target).getCallSignatures()[0]?.declaration ??
      {}
    if (parameters.some(parameter => parameter.dotDotDotToken)) return Infinity
    const isRead = ({ name }) => !body || !name.text || new RegExp(`\\b${name.text}\\b`).test(body.getText())
    return [...parameters.map(isRead), false].indexOf(false)
  }
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
  return name => countFor(exported.find(symbol => symbol.name === name))
}

it('covers every helper that the compiler can ask for', () => {
  const calls = findCalls()
  // A filter is for the migration build, and the others are no longer emitted.
  expect(
    Reflect.ownKeys(helperNameMap)
      .map(key => helperNameMap[key])
      .filter(name => !calls.has(name) && !name.startsWith('ssr')),
  ).toEqual(['resolveFilter', 'capitalize', 'pushScopeId', 'popScopeId'])
})

it('reads each argument that the compiler gives', () => {
  const readBy = countReadParameters()
  const calls = [...findCalls()]
  expect(calls).toContainEqual(['renderSlot', 6])
  expect(calls.filter(([name, count]) => readBy(name) < count)).toEqual([])
})
