import { mount, shallowMount } from '@vue/test-utils'
import { createPinia } from 'pinia'
import { afterEach, expect, it, vi } from 'vitest'
import { effectScope } from 'vue'
import Booking from './Booking.vue'
import Stepper from './Stepper.vue'

const warn = vi.spyOn(console, 'warn')
afterEach(() => expect(warn).not.toHaveBeenCalled())

it('runs on Vuelo', () => {
  expect('signal' in effectScope()).toBe(true)
})

it('records events, and follows setProps', async () => {
  const stepper = mount(Stepper, { props: { label: 'Bags', modelValue: 2, 'onUpdate:modelValue': () => {} } })
  await stepper.get('button').trigger('click')
  await stepper.setProps({ modelValue: 3 })
  await stepper.get('button').trigger('click')
  expect([stepper.emitted('update:modelValue'), stepper.emitted('full')]).toEqual([[[3]], [[3]]])
  expect(stepper.get('transition-stub').text()).toBe('Full')
})

it('finds a child, whose event reaches the store', async () => {
  const page = mount(Booking, { global: { plugins: [createPinia()] } })
  await page.findComponent(Stepper).setValue(2)
  expect([page.findComponent({ name: 'Stepper' }).props('modelValue'), page.get('output').text()]).toEqual([
    2,
    'to Lima: 80',
  ])
})

it('stubs a child with a template', () => {
  const stubs = { Stepper: { props: ['label'], template: '<i>{{ label }}</i>' } }
  expect(
    mount(Booking, { global: { plugins: [createPinia()], stubs } })
      .get('i')
      .text(),
  ).toBe('Seats')
})

it('stubs every child in a shallow mount', () => {
  const page = shallowMount(Booking, { global: { plugins: [createPinia()] } })
  expect([page.get('stepper-stub').attributes('label'), page.find('li').exists()]).toEqual(['Seats', false])
})

it('compiles a slot that is given as text', () => {
  const frame = mount({ template: '<p><slot :count="2" /></p>' }, { slots: { default: '<b>{{ params.count }}</b>' } })
  expect(frame.html()).toBe('<p><b>2</b></p>')
})
