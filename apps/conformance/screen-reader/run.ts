import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

// `npm run test:screen-reader`. It takes `--firefox` and `--transcript`, and passes all else on to Vitest.

const own = ['--firefox', '--transcript']
const given = process.argv.slice(2)
const [inFirefox, withTranscript] = own.map((flag) => given.includes(flag))

const isInstalled = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0
const firefox = process.env.DETENT_FIREFOX ? [] : [['firefox-esr']]
// The build of Chromium from npm opens no window.
const chromium = process.env.DETENT_BROWSER
  ? []
  : [['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']]
const needed = [
  ['orca'],
  ['Xvfb'],
  ['dbus-daemon'],
  ['openbox'],
  ['xdotool'],
  ['pgrep'],
  ...(inFirefox ? firefox : chromium),
]
const missing = needed.filter((names) => !names.some(isInstalled)).map(([name]) => name)

function refuse(reason) {
  console.error(reason)
  process.exit(1)
}

if (missing.length) {
  refuse(`These tests listen to the Orca screen reader, which runs on Linux. Not found: ${missing.join(', ')}.
On Debian, this installs all that they need:

  scripts/install-screen-reader.sh

Elsewhere, install the packages that the script names.`)
}
if (spawnSync('pgrep', ['-u', String(process.getuid()), '-x', 'orca']).status === 0) {
  refuse('Orca is running already, and it runs only once for each user. Quit it, or run the tests as another user.')
}

const config = fileURLToPath(new URL('vitest.config.ts', import.meta.url))
const env = {
  ...process.env,
  DETENT_READ_IN: inFirefox ? 'firefox' : 'chromium',
  DETENT_TRANSCRIPT: withTranscript ? '1' : '',
}
const forVitest = given.filter((argument) => !own.includes(argument))
const {status, error} = spawnSync('vitest', ['run', '--config', config, ...forVitest], {env, stdio: 'inherit'})
if (error) throw error
process.exit(status ?? 1)
