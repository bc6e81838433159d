/** The state behind both libraries' pages: a table, a form, a select and a tree. */
import { computed, reactive, ref } from 'vue'
import { seededRandom, times } from '../suites/support.js'

const CITIES = ['Oslo', 'Lima', 'Accra', 'Hanoi', 'Perth']

export const FIELDS = times(8, index => `field${index}`)

export function createBookings(scale) {
  const random = seededRandom()
  const rows = ref(
    times(60 * scale, id => ({
      id,
      city: CITIES[id % 5],
      price: random(900),
      gate: `G${random(40)}`,
      isPaid: id % 3 > 0,
    })),
  )
  const city = ref('')
  const branch = (label, depth) => ({
    key: label,
    label,
    children: depth > 0 ? times(4, index => branch(`${label}.${index}`, depth - 1)) : undefined,
  })
  return {
    rows,
    city,
    shown: computed(() => rows.value.filter(row => row.city !== city.value)),
    draft: reactive({ ...Object.fromEntries(FIELDS.map(field => [field, ''])), seat: 3, isReturn: false }),
    seats: times(60 * scale, value => ({ value, label: `Seat ${value}` })),
    regions: times(3 * scale, index => branch(`Region ${index}`, 2)),
    isOpen: ref(false),
  }
}
