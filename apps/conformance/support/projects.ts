import {fileURLToPath} from 'node:url'
import {playwright} from '@vitest/browser-playwright'
import {chromiumLaunchOptions} from '../../../scripts/chromium.ts'
import {frameworkPlugins} from '../../../scripts/framework-plugins.ts'
import {testProject} from '../../../scripts/test-project.ts'

const setupFiles = ['support/set-up.ts']
const fileBeside = (name: string) => fileURLToPath(new URL(name, import.meta.url))

/** The given files in happy-dom, with simulated input. */
export function inHappyDom(name: string, files) {
  const alias = {'#person': fileBeside('person-simulated.ts')}
  const project = testProject(name, {...files, alias, setupFiles, isolate: false})
  // Without the condition, Svelte gives its build for servers.
  return {...project, plugins: frameworkPlugins(), resolve: {...project.resolve, conditions: ['browser']}}
}

/** Each instance's files in a Chromium of its own, with real input. */
export async function inChromium(name: string, instances) {
  const launchOptions = await chromiumLaunchOptions()
  return {
    ...testProject(name, {
      environment: 'node',
      alias: {'#person': fileBeside('person-real.ts')},
      setupFiles,
      browser: {
        // One page has the keyboard at a time. Set here, it does not hold the suite back until the others are done.
        fileParallelism: false,
        enabled: true,
        headless: true,
        screenshotFailures: false,
        viewport: {width: 1000, height: 700},
        provider: playwright({launchOptions}),
        instances: instances.map(({showsScrollbars, ...instance}) => ({
          browser: 'chromium',
          ...instance,
          ...(showsScrollbars && {
            provider: playwright({launchOptions: {...launchOptions, ignoreDefaultArgs: ['--hide-scrollbars']}}),
          }),
        })),
      },
    }),
    plugins: frameworkPlugins(),
    // Vite reloads the page in the middle of a test when it finds a dependency late.
    optimizeDeps: {entries: ['test/**/*.test.{ts,tsx}', '!test/**/*.node.test.*', ...setupFiles]},
  }
}
