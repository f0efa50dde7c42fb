import {execFile, spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdtemp, rm} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {promisify} from 'node:util'

/** A display, a session bus and a window manager that share nothing with those of whoever runs the tests. */
export async function startDesktop() {
  const home = await mkdtemp(join(tmpdir(), 'detent-desktop-'))
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  }
  const started = []

  /** Starts a program in a process group of its own, so that whatever it starts can be ended with it. */
  function start(command, ...args) {
    const child = spawn(command, args, {env, detached: true, stdio: ['ignore', 'pipe', 'pipe']})
    let output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-1000)
      })
    }
    const ended = once(child, 'close').catch((error) => {
      output = error.message
    })
    started.push({child, ended})
    const lines = createInterface(child.stdout)
    const failure = ended.then(() => Promise.reject(new Error(`${command} has ended. Its last output was:\n${output}`)))
    // Every program ends in the end, which is a failure only to those who still wait for it.
    failure.catch(() => {})
    return {lines, failure, firstLine: () => Promise.race([once(lines, 'line').then(([line]) => line), failure])}
  }

  function endAll() {
    for (const {child} of started.toReversed()) {
      if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid, signalFor(child))
    }
  }

  async function stop() {
    process.off('exit', endAll)
    endAll()
    await Promise.all(started.map(({ended}) => ended))
    await rm(home, {recursive: true, force: true, maxRetries: 3})
  }

  process.on('exit', endAll)
  try {
    env.DISPLAY = `:${await start('Xvfb', '-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp').firstLine()}`
    env.DBUS_SESSION_BUS_ADDRESS = await start('dbus-daemon', '--session', '--nofork', '--print-address').firstLine()
    await start('openbox', '--startup', 'echo ready').firstLine()
  } catch (error) {
    await stop()
    throw error
  }
  return {home, env, start, stop, run: (command, ...args) => promisify(execFile)(command, args, {env})}
}

/** Xvfb needs a moment to remove its socket. Orca, asked politely, may wait for a bus that has gone. */
const signalFor = ({spawnfile}) => (spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL')
