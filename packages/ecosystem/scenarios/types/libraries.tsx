/** Right and wrong uses of libraries' components. It has to compile on Vue and on Vuelo. */
import { ElButton, ElInput, ElPagination, ElTableColumn } from 'element-plus'
import { type ComponentInstance, defineComponent, type GlobalComponents, h, type HTMLAttributes } from 'vue'
import { RouterLink, RouterView } from 'vue-router'
import 'vuetify'
import { VBtn, VDialog, VTextField } from 'vuetify/components'

export const right = [
  <ElButton type="primary" onClick={event => event.clientX} />,
  <ElInput modelValue="a" onInput={text => text.trim()} />,
  <VBtn variant="flat" class="a" />,
  <VDialog onUpdate:modelValue={isOpen => isOpen.valueOf()} />,
  <RouterLink to={{ path: '/' }} />,
  h(ElTableColumn, { label: 'a' }),
  h(ElPagination, { total: 1, 'onUpdate:current-page': page => page.toFixed() }),
]

export const wrong = [
  // @ts-expect-error There is no such type.
  <ElButton type="loud" />,
  // @ts-expect-error The event has text.
  <ElInput onInput={(value: Date) => value} />,
  // @ts-expect-error The total is a number.
  h(ElPagination, { total: 'many' }),
  // @ts-expect-error There is no such variant.
  <VBtn variant="loud" />,
  // @ts-expect-error The event has a boolean.
  <VDialog onUpdate:modelValue={(isOpen: string) => isOpen} />,
  // @ts-expect-error It needs a destination.
  <RouterLink />,
  // @ts-expect-error A number is no destination.
  h(RouterLink, { to: 1 }),
]

declare const [input, field, view]: [
  InstanceType<typeof ElInput>,
  ComponentInstance<typeof VTextField>,
  InstanceType<typeof RouterView>,
]
input.focus()
input.$emit('change', 'a')
// @ts-expect-error There is no such event.
input.$emit('explode')
// @ts-expect-error The slot has props.
field.$slots.message?.({ message: 1 })
// @ts-expect-error The slot gets a route.
view.$slots.default?.({ route: 1 })

// What the libraries add to Vue's interfaces.
export const children: HTMLAttributes = { $children: 'a' }
export const link: typeof RouterLink = {} as GlobalComponents['RouterLink']
defineComponent({
  beforeRouteLeave: to => to.fullPath.startsWith('/'),
  mounted() {
    // @ts-expect-error The path is text.
    this.$route.path.toFixed()
    // @ts-expect-error The width is a number.
    this.$vuetify.display.width.trim()
  },
})
