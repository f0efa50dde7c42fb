import quick from './vitest.config.ts'

export default {
  ...quick,
  test: {
    ...quick.test,
    name: 'downshift-long',
    include: ['test/{walks,native}.test.ts'],
    exclude: [],
    provide: {...quick.test.provide, walks: 200},
  },
}
