import type {Language} from '../data/languages'

/** Stands in for a request to a server: it takes a moment, and it can refuse. */
export async function saveLanguage(name: string): Promise<Language> {
  await new Promise((resolve) => setTimeout(resolve, 400))
  if (/\d/.test(name)) throw new Error('A name cannot hold digits.')
  return {id: `new-${name}`, label: name}
}
