import {pasteIn} from './raw-events'
import {settle} from './settle'

export async function paste(input, text) {
  const isTaken = pasteIn(input, text)
  await settle()
  return isTaken
}
