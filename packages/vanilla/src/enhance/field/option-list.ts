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
export const sectionOf = (item: OptionItem): Section | undefined =>
  sections.get(item) ?? (item.group ? undefined : ungrouped)

const groupLabelOf = (group: Element): string | undefined =>
  collapseSpaces(group.getAttribute('label') || (group.querySelector('legend')?.textContent ?? '')) || undefined

function itemFrom(option: HTMLOptionElement, group?: string): OptionItem {
  const text = option.getAttribute('label') || (option.textContent ?? '')
  // A browser keeps any other kind of space, which is how servers indent an option.
  const indent = text.match(/^[\t\n\f\r ]*(\s*)/)?.[1]
  const [description, icon] = [option.getAttribute('data-description'), option.getAttribute('data-icon')]
  return {
    value: option.value,
    label: collapseSpaces(text) || (option.parentElement?.localName === 'datalist' ? option.value : ''),
    ...(group && {group}),
    ...(description && {description}),
    ...(icon && {icon}),
    ...(indent && {indent}),
    option,
  }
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
    let group: {element: HTMLElement; label?: string; isHidden: boolean} | undefined
    let section: Section | undefined
    let sectionCount = 0
    let followsRule = false

    function isHidden(element: HTMLElement): boolean {
      const hasClass = element.hasAttribute('class')
      list.hasClasses ||= hasClass
      if (element.hidden || (element.hasAttribute('style') && element.style.display === 'none')) return true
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
      const [last, fresh] = [known.get(option), itemFrom(option, group?.label)]
      const isTwin = list.byValue.has(fresh.value)
      const stays = last && sections.get(last) === section && twins.has(last) === isTwin
      const item = stays && shownFields.every((name) => last[name] === fresh[name]) ? last : fresh
      sections.set(item, section)
      if (isTwin) twins.add(item)
      else list.byValue.set(item.value, item)
      list.byOption.set(option, item)
      if (!group?.isHidden && !isHidden(option)) list.items.push(item)
    }

    for (const element of parent?.querySelectorAll<HTMLElement>('option,optgroup,hr') ?? []) {
      if (group && !group.element.contains(element)) group = section = undefined
      // Its name has just been checked.
      if (element.localName === 'option') add(element as HTMLOptionElement)
      else if (element.localName === 'optgroup') {
        group = {element, label: groupLabelOf(element), isHidden: isHidden(element)}
        section = undefined
      } else if (!group && !isHidden(element)) {
        followsRule = true
        section = undefined
      }
    }
    known = list.byOption
    return list
  }
}
