import {fileURLToPath} from 'node:url'
import {sourceResolution} from '../../../scripts/aliases.ts'
import {frameworkPlugins} from '../../../scripts/framework-plugins.ts'
import {inEveryEngine} from '../support/test-files.ts'
import {openFirefox} from './firefox.ts'
import {inEngine} from './in-engine.ts'
import {openWebKit} from './webkit.ts'

const root = fileURLToPath(new URL('.', import.meta.url))
const withoutAnchors = {'layout.css.anchor-positioning.enabled': false}

const driven = {
  plugins: frameworkPlugins(),
  resolve: sourceResolution,
  root,
  test: {name: 'engines', testTimeout: 60_000, hookTimeout: 180_000, expect: {poll: {timeout: 10_000}}},
}

export default {
  root,
  test: {
    projects: [
      driven,
      inEngine('firefox', openFirefox, inEveryEngine),
      inEngine('firefox-without-anchors', (url, size) => openFirefox(url, size, withoutAnchors), inEveryEngine),
      inEngine('webkit', openWebKit, inEveryEngine),
    ],
  },
}
