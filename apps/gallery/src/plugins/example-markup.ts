import {existsSync, readdirSync, readFileSync} from 'node:fs'
import type {Plugin} from 'vite'

const examples = new URL('../examples/', import.meta.url)
const markupOf = (slug: string): URL => new URL(`${slug}/markup.html`, examples)

/** Serves each plain HTML example as a `<template>` in the page, so that no script has to parse HTML. */
export function exampleMarkup(): Plugin {
  return {
    name: 'gallery:example-markup',
    transformIndexHtml: () =>
      readdirSync(examples)
        .filter((slug) => existsSync(markupOf(slug)))
        .map((slug) => ({
          tag: 'template',
          attrs: {id: `markup-${slug}`},
          children: readFileSync(markupOf(slug), 'utf8'),
          injectTo: 'body',
        })),
  }
}
