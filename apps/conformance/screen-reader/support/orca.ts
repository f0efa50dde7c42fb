import {EventEmitter, once} from 'node:events'
import {copyFile, mkdir} from 'node:fs/promises'
import {join} from 'node:path'

const customizations = 'orca-customizations.py'

/** Starts Orca on a desktop, and collects what it says. */
export async function startOrca(desktop) {
  const preferences = join(desktop.home, 'orca')
  await mkdir(preferences)
  await copyFile(new URL(customizations, import.meta.url), join(preferences, customizations))
  const debugging = process.env.DETENT_ORCA_LOG ? ['--debug-file', process.env.DETENT_ORCA_LOG] : []
  const {lines, failure} = desktop.start('orca', '--user-prefs', preferences, ...debugging)
  const heart = new EventEmitter()
  let phrases = []

  const orca = {
    inFocusMode: false,
    /** Whether it takes the page to be still loading. */
    awaitsPage: false,
    /** Resolves the next time that Orca has nothing to do. */
    idle: () => Promise.race([once(heart, 'beat'), failure]),
    phraseCount: () => phrases.length,
    /** What it has begun to say since the last call, as `{text, isCutOff}`. */
    takePhrases() {
      const taken = phrases
      phrases = []
      return taken
    },
  }

  lines.on('line', (line) => {
    const news = line.startsWith('{') ? JSON.parse(line) : {}
    if (news.type === 'speech') phrases.push({text: news.text, isCutOff: false})
    if (news.type === 'stop') for (const phrase of phrases) phrase.isCutOff = true
    if (news.type !== 'idle') return
    orca.inFocusMode = news.inFocusMode
    orca.awaitsPage = news.awaitsPage
    heart.emit('beat')
  })
  await orca.idle()
  return orca
}
