/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import fc from 'fast-check'
import * as vue from 'vue'
import * as vuelo from '@vuelo/vue'
import { seeded } from '#testing/helpers'
import { navigations, play, sites } from './navigations'

// Vue says that Suspense is experimental.
beforeAll(() => void jest.spyOn(console, 'info').mockImplementation())

it("calls lifecycle hooks, transition hooks and Suspense's listeners in Vue's order, in nested built-ins", () =>
  fc.assert(
    fc.asyncProperty(sites, navigations, async (site, steps) => {
      expect(await play(vuelo, site, steps)).toEqual(await play(vue, site, steps))
    }),
    seeded(300),
  ))
