import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {Plugin} from 'vite'

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeRaw)
  .use(rehypeSlug)

/** Makes a Markdown file a module that exports its syntax tree. The parser needs `innerHTML` in a browser. */
export function markdown(): Plugin {
  return {
    name: 'gallery:markdown',
    transform: {
      filter: {id: /\.md$/},
      async handler(text) {
        const tree = await processor.run(processor.parse(text))
        const json = JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value))
        return {code: `export default ${json}`, map: null, moduleType: 'js'}
      },
    },
  }
}
