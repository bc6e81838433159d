export default {
  title: 'Flights',
  themeConfig: {
    search: { provider: 'local' },
    sidebar: [
      { text: 'Welcome', link: '/' },
      { text: 'Luggage', link: '/luggage' },
      { text: 'Meals', link: '/meals' },
    ],
  },
}
