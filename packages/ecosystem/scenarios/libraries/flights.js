export const flights = () => [
  { id: 1, city: 'Oslo', price: 90 },
  { id: 2, city: 'Lima', price: 700 },
  { id: 3, city: 'Rome', price: 40 },
]
