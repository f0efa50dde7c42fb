import {playwright} from '@vitest/browser-playwright'
import {chromiumLaunchOptions} from '../../scripts/chromium.ts'
import {testProject} from '../../scripts/test-project.ts'

const launchOptions = await chromiumLaunchOptions()
const inNode = 'test/**/*.node.test.{ts,tsx}'
/** Playwright hides scrollbars, which these tests press and measure around. */
const withScrollbars = ['test/{page,floating}.browser.test.ts']

export default {
  ...testProject('conformance-chromium', {
    environment: 'node',
    exclude: [inNode],
    alias: {'#person': new URL('support/person-real.ts', import.meta.url).pathname},
    setupFiles: ['support/set-up.ts'],
    browser: {
      // One page has the keyboard at a time. Set here, it does not hold the suite back until the others are done.
      fileParallelism: false,
      enabled: true,
      headless: true,
      screenshotFailures: false,
      viewport: {width: 1000, height: 700},
      provider: playwright({launchOptions}),
      instances: [
        {browser: 'chromium', exclude: [inNode, ...withScrollbars]},
        {
          browser: 'chromium',
          name: 'conformance-chromium (scrollbars)',
          include: withScrollbars,
          provider: playwright({launchOptions: {...launchOptions, ignoreDefaultArgs: ['--hide-scrollbars']}}),
        },
      ],
    },
  }),
  // Vite reloads the page in the middle of a test when it finds a dependency late.
  optimizeDeps: {entries: ['test/**/*.test.{ts,tsx}', '!test/**/*.node.test.*', 'support/set-up.ts']},
}
