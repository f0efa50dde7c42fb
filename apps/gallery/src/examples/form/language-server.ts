// Stands in for a slow server that can search for a language, and add one.
import type {Page, PageRequest} from '@detent/core'
import {type Language, languages} from '../data/languages'

const stored = [...languages]
const delay = () => new Promise((resolve) => setTimeout(resolve, 700))

export async function searchLanguages({query}: PageRequest): Promise<Page<Language>> {
  await delay()
  const start = query.toLowerCase()
  return {items: stored.filter(({label}) => label.toLowerCase().startsWith(start))}
}

export async function addLanguage(label: string): Promise<Language> {
  await delay()
  const language = {id: `new-${label}`, label}
  stored.push(language)
  return language
}

export const languagesWithIds = (ids: string[]): Language[] =>
  ids.flatMap((id) => stored.find((language) => language.id === id) ?? [])
