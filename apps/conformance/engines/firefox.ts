import {execFileSync} from 'node:child_process'
import puppeteer from 'puppeteer-core'

export const firefoxPath = () =>
  process.env.DETENT_FIREFOX || execFileSync('which', ['firefox-esr'], {encoding: 'utf8'}).trim()

export async function openFirefox(url, size?, extraPrefsFirefox?) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath(),
    timeout: 150_000,
    defaultViewport: size,
    extraPrefsFirefox,
  })
  // Firefox sends no focus events to its first tab, where the address bar has focus.
  const page = await browser.newPage()
  await page.goto(url, {timeout: 0})
  await page.bringToFront()
  return {
    call: (name, ...given) => page.evaluate((name, given) => window.harness[name](...given), name, given),
    async press(chords) {
      for (const keys of chords) {
        for (const key of keys) await page.keyboard.down(key)
        for (const key of keys.toReversed()) await page.keyboard.up(key)
      }
    },
    moveTo: ({x, y}) => page.mouse.move(x, y),
    clickAt: ({x, y}) => page.mouse.click(x, y),
    close: () => browser.close(),
  }
}
