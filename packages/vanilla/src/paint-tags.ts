import type {ItemReaders} from '@detent/core'
import type {Props} from '@detent/dom'
import {createArrangement} from './arrangement'
import type {Markup} from './binding'
import {type Content, copyOf, fillerFor, isDrawn, marked} from './drawing'
import {createMarkupReader, type MarkupList} from './markup-items'

type TagGetter = (target: {item: unknown; index: number}) => object

export interface TagPainter {
  read(): MarkupList
  paint(items: readonly unknown[], view: Record<'getTagProps' | 'getTagRemoveProps', TagGetter>): void
  erase(): void
}

interface Tag {
  element: Element
  remove: Element | null
  /** A tag that the author wrote keeps its content. */
  fill?(content: Content): void
}

export function createTagPainter(markup: Markup, readers: () => ItemReaders<unknown>): TagPainter {
  const {patches, root} = markup
  const readMarkup = createMarkupReader('tag', patches)
  const arrangement = createArrangement()
  let tags = new Map<unknown, Tag>()
  let authored = new Map<unknown, Element>()
  let template: HTMLTemplateElement | undefined

  function plainTag(group: Element): Element {
    const tag = root.ownerDocument.createElement(group.matches('ul,ol') ? 'li' : 'span')
    const remove = tag.appendChild(root.ownerDocument.createElement('button'))
    remove.dataset.part = 'tag-remove'
    remove.textContent = '×'
    return tag
  }

  function make(key: unknown, group: Element): Tag {
    const element = authored.get(key) ?? marked(template ? copyOf(template) : plainTag(group))
    const remove = element.querySelector('[data-part=tag-remove]')
    return {element, remove, fill: isDrawn(element) ? fillerFor(element) : undefined}
  }

  function discard({element, remove, fill}: Tag): void {
    if (fill && isDrawn(element)) element.remove()
    patches.release(element)
    if (remove) patches.release(remove)
  }

  return {
    read() {
      arrangement.undo()
      const list = readMarkup(markup.parts['tag-group'] ?? undefined)
      authored = new Map([...list.entries.values()].map(({item, element}) => [item.value, element]))
      for (const [key, tag] of tags) {
        const stillHolds = authored.has(key)
          ? authored.get(key) === tag.element
          : isDrawn(tag.element) && template === markup.templates.tag
        if (!stillHolds && tags.delete(key)) discard(tag)
      }
      template = markup.templates.tag
      return list
    },
    paint(items, view) {
      const group = markup.parts['tag-group']
      const {itemToKey, itemToString} = readers()
      const before = tags
      tags = new Map()
      if (!group) {
        before.forEach(discard)
        return
      }
      for (const [index, item] of items.entries()) {
        // A duplicate key is warned of elsewhere; its tag is still drawn.
        const key = tags.has(itemToKey(item)) ? {} : itemToKey(item)
        const tag = before.get(key) ?? make(key, group)
        before.delete(key)
        tags.set(key, tag)
        tag.fill?.({label: itemToString(item), fields: item})
        // What a getter returns is a record of props.
        patches.apply(tag.element, view.getTagProps({item, index}) as Props)
        if (tag.remove) patches.apply(tag.remove, view.getTagRemoveProps({item, index}) as Props)
      }
      before.forEach(discard)
      for (const [key, element] of authored) if (!tags.has(key)) arrangement.takeOut(element)
      const elements = [...tags.values()].map(({element}) => element)
      arrangement.place(group, elements, template)
    },
    erase() {
      tags.forEach(discard)
      arrangement.undo()
    },
  }
}
