import {expect, test} from 'vitest'
import {openSites} from './site.ts'

/**
 * Returns what declares a test that runs one page and one script three times: with a plain field, with `enhanceSelect`
 * and with `<detent-select>`. Wherever `act` calls `look`, all three must hold, send, show and have heard the same.
 * What `look` is given must hold for the plain field too, which shows that the script did what it was meant to.
 */
export function comparing(open = openSites()) {
  async function looksIn(way, page, act) {
    const site = await open(way, page)
    const looks = []
    async function look(expected = {}, more = undefined) {
      const {except = [], ...known} = expected
      const seen = {...(await site.state()), more}
      for (const name of except) delete seen[name]
      if (way === 'plain') expect(seen).toMatchObject(known)
      looks.push(seen)
    }
    if (way !== 'plain') expect(await site.run(() => window.probe.unenhanced())).toBe(0)
    await act({...site, look})
    if (way !== 'plain' && !page.endsPlain) expect(await site.run(() => window.probe.unenhanced())).toBe(0)
    return looks
  }

  return (name, page, act) =>
    test(name, async () => {
      const plain = await looksIn('plain', page, act)
      expect(plain.length).toBeGreaterThan(0)
      for (const way of ['call', 'element']) expect(await looksIn(way, page, act), way).toEqual(plain)
    })
}

/** A form with a label, the field, and a place to go on either side of it. */
export const formWith = (attributes = '', options = undefined) => ({
  html: ({select}) => `<form onsubmit="return false"><input id="before">
    <label for="fruit">Fruit</label> ${select(attributes, options)}
    <input id="after"> <button id="send">Send</button> <button id="restore" type="reset">Reset</button></form>
    <p id="text">Some text</p>`,
})

export const entered = ['focus fruit', 'focusin fruit']
export const changed = ['input fruit', 'change fruit']
export const left = ['blur fruit', 'focusout fruit']
