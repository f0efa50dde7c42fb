import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer} from 'node:net'
import {setTimeout as wait} from 'node:timers/promises'

/** The code points that the WebDriver standard gives to keys. */
const codes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
  Delete: '\uE017',
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return port
}

export async function openWebKit(url, size?) {
  const port = await freePort()
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  )
  await once(driver, 'spawn')
  const close = () => process.kill(-driver.pid)

  async function command(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && {method: 'POST', body: JSON.stringify(body)},
    )
    const {value} = await response.json()
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`)
    return value
  }

  let session
  try {
    // The driver takes a moment to listen. If it never does, the next command says so.
    for (let tries = 0; tries < 300 && !(await command('/status').catch(() => false)); tries++) await wait(200)
    session = `/session/${(await command('/session', {capabilities: {}})).sessionId}`
    if (size) await command(`${session}/window/rect`, size)
    await command(`${session}/url`, {url})
  } catch (error) {
    close()
    throw error
  }

  const act = (type, actions) => command(`${session}/actions`, {actions: [{type, id: type, actions}]})
  const keysGo = (type, keys) => keys.map((key) => ({type, value: codes[key] ?? key}))
  const move = (point) => ({type: 'pointerMove', duration: 0, ...point})
  return {
    call: (name, ...args) => command(`${session}/execute/sync`, {script: `return harness.${name}(...arguments)`, args}),
    press: (chords) =>
      act(
        'key',
        chords.flatMap((keys) => [...keysGo('keyDown', keys), ...keysGo('keyUp', keys.toReversed())]),
      ),
    moveTo: (point) => act('pointer', [move(point)]),
    clickAt: (point) => act('pointer', [move(point), {type: 'pointerDown', button: 0}, {type: 'pointerUp', button: 0}]),
    close,
  }
}
