import {fileURLToPath} from 'node:url'
import {playwright} from '@vitest/browser-playwright'
import {frameworkPlugins} from '../../../scripts/framework-plugins.ts'
import {testProject} from '../../../scripts/test-project.ts'

const fileBeside = (name: string) => fileURLToPath(new URL(name, import.meta.url))
const setupFiles = ['support/set-up.ts']

/** A project that runs Chromium's test files inside a browser that Playwright cannot drive. `open` starts that. */
export function inEngine(name: string, open, include: string[]) {
  let opening
  const provider = {
    // Of Playwright's provider, only the server of the test files is used.
    ...playwright(),
    name,
    supportedBrowser: undefined,
    providerFactory: () => ({
      name,
      supportsParallelism: false,
      getCommandsContext: () => ({}),
      async openPage(_session, url) {
        opening = open(url, {width: 1100, height: 900})
        await opening
      },
      close: async () => (await opening)?.close(),
    }),
  }
  return {
    ...testProject(name, {
      environment: 'node',
      include,
      alias: {'#person': fileBeside('person.ts')},
      setupFiles,
      browser: {
        enabled: true,
        ui: false,
        fileParallelism: false,
        screenshotFailures: false,
        connectTimeout: 180_000,
        viewport: {width: 1000, height: 700},
        provider,
        instances: [{browser: name}],
        commands: {
          press: async (_, chords) => (await opening).press(chords),
          clickAt: async (_, point) => (await opening).clickAt(point),
          moveTo: async (_, point) => (await opening).moveTo(point),
        },
      },
    }),
    plugins: frameworkPlugins(),
    root: fileBeside('..'),
    optimizeDeps: {entries: [...include, ...setupFiles]},
  }
}
