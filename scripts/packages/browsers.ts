import type {CommonOptions} from 'esbuild'

/** The oldest browsers that Detent supports: `key` is the name in MDN's data, and `engine` that in esbuild. */
export const browsers = [
  {name: 'Chrome', version: '111', key: 'chrome', engine: 'chrome'},
  {name: 'Chrome for Android', version: '111', key: 'chrome_android', engine: 'chrome'},
  {name: 'Edge', version: '111', key: 'edge', engine: 'edge'},
  {name: 'Firefox', version: '121', key: 'firefox', engine: 'firefox'},
  {name: 'Safari', version: '16.4', key: 'safari', engine: 'safari'},
  {name: 'Safari on iOS', version: '16.4', key: 'safari_ios', engine: 'ios'},
] as const

export const browserTargets: string[] = [...new Set(browsers.map(({engine, version}) => engine + version))]

export const supportedSyntax: Pick<CommonOptions, 'target' | 'supported' | 'logOverride'> = {
  // The language level is for bundlers and Node, which parse the packages too.
  target: ['es2022', ...browserTargets],
  // All of these have `\p{…}`. esbuild counts only the engines that know the latest Unicode.
  supported: {'regexp-unicode-property-escapes': true},
  // It would quietly turn a pattern that is too new into a `new RegExp`, which throws in an old browser.
  logOverride: {'unsupported-regexp': 'error'},
}
