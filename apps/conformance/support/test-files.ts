export const onlyInChromium = 'test/**/*.browser.test.{ts,tsx}'
/** The tests that run in happy-dom and again in Chromium. */
export const inBoth = 'test/**/!(*.browser|*.node).test.{ts,tsx}'

export const longInHappyDom = ['test/paths.node.test.ts']

/** Playwright hides scrollbars, which these tests press and measure around. */
export const withScrollbars = ['test/{page,position,position-*}.browser.test.ts']

/** The tests that run again in Firefox and WebKit. They do without the DevTools protocol. */
export const inEveryEngine = ['test/{position,position-*,vanilla-stand-in}.browser.test.ts']
