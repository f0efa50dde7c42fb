import {playwright} from '@vitest/browser-playwright'
import {chromiumLaunchOptions} from '../../scripts/chromium.ts'
import {frameworkPlugins} from '../../scripts/framework-plugins.ts'
import {testProject} from '../../scripts/test-project.ts'

export default {
  ...testProject('recipes-chromium', {
    environment: 'node',
    include: ['test/**/*.browser.test.tsx'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({launchOptions: await chromiumLaunchOptions()}),
      instances: [{browser: 'chromium'}],
    },
  }),
  plugins: frameworkPlugins(),
  optimizeDeps: {entries: ['test/**/*.browser.test.tsx'], include: ['react/jsx-dev-runtime']},
}
