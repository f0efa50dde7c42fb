import puppeteer from 'puppeteer-core'
import {chromiumLaunchOptions} from '../../../../scripts/chromium.ts'
import {firefoxPath} from '../../engines/firefox'

export const isFirefox = process.env.DETENT_READ_IN === 'firefox'

async function launchOptions(url) {
  if (isFirefox) {
    const extraPrefsFirefox = {'accessibility.force_disabled': -1, 'focusmanager.testmode': false}
    return {browser: 'firefox', executablePath: firefoxPath(), args: ['--kiosk', url], extraPrefsFirefox}
  }
  const {executablePath, args} = await chromiumLaunchOptions()
  const asRoot = process.getuid() === 0 ? ['--no-sandbox'] : []
  return {
    executablePath,
    args: [...args, ...asRoot, '--force-renderer-accessibility', '--disable-gpu', '--start-maximized', `--app=${url}`],
    // Its bar would be read out.
    ignoreDefaultArgs: ['--enable-automation'],
  }
}

/** Opens a window that holds the page alone. Puppeteer only sets pages up: Orca would not see keys that it sent. */
export async function openBrowser({env}, url) {
  const options = {...(await launchOptions(url)), env, headless: false, defaultViewport: null, timeout: 150_000}
  const browser = await puppeteer.launch(options)
  const [page] = await browser.pages()
  return {page, close: () => browser.close()}
}
