import type {Section} from '@detent/core'
import {styleOf} from '@detent/dom'
import {collapseSpaces} from '../../markup-items'
import type {OptionItem} from './types'

/** The options of a `<select>` or a `<datalist>`, as the browser lists them. */
export interface OptionList {
  /** Those that are not hidden. */
  items: OptionItem[]
  byOption: Map<HTMLOptionElement, OptionItem>
  /** The first option with each value. */
  byValue: Map<string, OptionItem>
  hasSections: boolean
  /** Whether any option or group has a class, by which a stylesheet could hide it. */
  hasClasses: boolean
}

const sections = /* @__PURE__ */ new WeakMap<OptionItem, Section>()
/** The items whose value an earlier option has too. */
const twins = /* @__PURE__ */ new WeakSet<OptionItem>()

/** Options are known by value, so that a server's item, or a morph's new element, is the same item. */
export const keyOf = (item: OptionItem): unknown => (twins.has(item) ? item.option : String(item.value))

/** A server's items that have no group stand where the first of them does, and not before all groups. */
const ungrouped: Section = {}
/** The options before any group or rule. Most lists have no others, and so need no entry in `sections`. */
const leading: Section = {}
export const sectionOf = (item: OptionItem): Section | undefined =>
  sections.get(item) ?? (item.group ? undefined : item.option ? leading : ungrouped)

const groupLabelOf = (group: Element): string | undefined =>
  collapseSpaces(group.getAttribute('label') || (group.querySelector('legend')?.textContent ?? '')) || undefined

/** `names` are those of its attributes. Most options have none but `value`, and need not be asked for the others. */
function itemFrom(option: HTMLOptionElement, names: string[], group?: string): OptionItem {
  const text = (names.includes('label') && option.getAttribute('label')) || (option.textContent ?? '')
  const {value} = option
  const label = collapseSpaces(text) || (option.parentElement?.localName === 'datalist' ? value : '')
  // A browser keeps any other kind of space, which is how servers indent an option.
  const indent = label !== text && text.match(/^[\t\n\f\r ]*(\s*)/)?.[1]
  const description = names.includes('data-description') && option.getAttribute('data-description')
  const icon = names.includes('data-icon') && option.getAttribute('data-icon')
  const item: OptionItem = {value, label, option}
  if (group) item.group = group
  if (description) item.description = description
  if (icon) item.icon = icon
  if (indent) item.indent = indent
  return item
}

const shownFields = ['value', 'label', 'group', 'description', 'icon', 'indent'] as const

/**
 * Returns what reads the list. An option that says the same as last time gives the same item. Styles are slow to read,
 * so without `readsAllStyles` only those of elements with a class are.
 */
export function createListReader(): (parent: Element | null, readsAllStyles: boolean) => OptionList {
  let known = new Map<HTMLOptionElement, OptionItem>()
  const knownSections: Section[] = []

  return (parent, readsAllStyles) => {
    const list: OptionList = {items: [], byOption: new Map(), byValue: new Map(), hasSections: false, hasClasses: false}
    let group: {label?: string; isHidden: boolean} | undefined
    let section: Section | undefined = leading
    let sectionCount = 0
    let followsRule = false

    function isHidden(element: HTMLElement, names = element.getAttributeNames()): boolean {
      const hasClass = names.includes('class')
      list.hasClasses ||= hasClass
      if (names.includes('hidden') || (names.includes('style') && element.style.display === 'none')) return true
      return (hasClass || readsAllStyles) && styleOf(element)?.display === 'none'
    }

    function nextSection(): Section {
      const [last, fresh] = [knownSections[sectionCount], {label: group?.label, separated: followsRule}]
      const next = last && last.label === fresh.label && last.separated === fresh.separated ? last : fresh
      knownSections[sectionCount++] = next
      list.hasSections ||= followsRule || !!group?.label
      followsRule = false
      return next
    }

    function add(option: HTMLOptionElement): void {
      section ??= nextSection()
      const last = known.get(option)
      const names = option.getAttributeNames()
      const fresh = itemFrom(option, names, group?.label)
      const isTwin = list.byValue.has(fresh.value)
      const stays = last && sectionOf(last) === section && twins.has(last) === isTwin
      const item = stays && shownFields.every((name) => last[name] === fresh[name]) ? last : fresh
      if (section !== leading) sections.set(item, section)
      if (isTwin) twins.add(item)
      else list.byValue.set(item.value, item)
      list.byOption.set(option, item)
      if (!group?.isHidden && !isHidden(option, names)) list.items.push(item)
    }

    function addGroup(element: HTMLElement): void {
      group = {label: groupLabelOf(element), isHidden: isHidden(element)}
      section = undefined
      addAllIn(element)
      group = section = undefined
    }

    // From sibling to sibling, which takes a third of the time that a selector and its list do.
    function addAllIn(container: Element): void {
      for (let child = container.firstElementChild; child; child = child.nextElementSibling) {
        // Each cast follows a check of the element's name.
        const name = child.localName
        if (name === 'option') add(child as HTMLOptionElement)
        else if (name === 'optgroup') addGroup(child as HTMLElement)
        else if (name !== 'hr') addAllIn(child)
        else if (!group && !isHidden(child as HTMLElement)) {
          followsRule = true
          section = undefined
        }
      }
    }

    if (parent) addAllIn(parent)
    known = list.byOption
    return list
  }
}
