const {join} = require('node:path')
const {paths} = require('../../../../tsconfig.base.json').compilerOptions

const workspace = join(__dirname, '../../../..')
const toSource = ([name, [path]]) => [`^${name.replace('*', '(.+)')}$`, join(workspace, path).replace('*', '$1')]

// React Native ships Flow sources and mocks of its native side that only its own Jest preset can load.
module.exports = {
  preset: 'react-native',
  rootDir: '../..',
  testMatch: ['<rootDir>/test/native/*.native.tsx'],
  transform: {'\\.[jt]sx?$': ['babel-jest', {presets: [require.resolve('@react-native/babel-preset')]}]},
  transformIgnorePatterns: ['node_modules/.pnpm/(?!react-native@|@react-native\\+)'],
  modulePaths: ['<rootDir>/node_modules'],
  moduleNameMapper: {...Object.fromEntries(Object.entries(paths).map(toSource)), '^react$': require.resolve('react')},
}
