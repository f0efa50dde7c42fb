import {type Ids, same} from '@detent/core'
import {isRightToLeft} from '../page/elements'
import type {Props} from '../page/props'
import type {Widget, WidgetTypes} from './types'

/**
 * Keeps references true to the page: they follow ids that the caller gave, and name no label or menu that is not
 * there. Before mounting, both are taken to be there, under their generated ids.
 */
export interface Presence {
  update(ids: Ids, activeRowId?: string): void
  correct(props: Props): Props
  /** The arrow key that leads from the control to the tags, where the page has a place for any. */
  arrowToTags(): 'left' | 'right' | undefined
}

const references = ['htmlFor', 'aria-controls', 'aria-labelledby', 'aria-activedescendant']

function nameOf(control: HTMLElement & Partial<Pick<HTMLInputElement, 'labels'>>): string {
  const label = control.getAttribute('aria-label') ?? control.labels?.[0]?.textContent
  return (label || control.getAttribute('placeholder') || '').trim()
}

interface Found {
  hasLabel: boolean
  hasMenu: boolean
  label: string
  labelledBy: string
  renamed: string
  arrowToTags: 'left' | 'right' | undefined
}

const idsIn = (reference: unknown): string[] => String(reference).split(' ')
const spaced = (...words: unknown[]): string | undefined => words.filter(Boolean).join(' ') || undefined

export function createPresence<Types extends WidgetTypes>({parts, refresh}: Widget<Types>): Presence {
  let known: Found = {hasLabel: true, hasMenu: true, label: '', labelledBy: '', renamed: '', arrowToTags: undefined}
  let labelId = ''

  /** Without a label of ours, the menu and a search field borrow the name that the control was given. */
  function borrowName(props: Props, restOfName: string[]): void {
    const borrows = restOfName.length || (props['data-part'] === 'menu' && parts.get('menu') !== parts.control())
    props['aria-labelledby'] = borrows && known.labelledBy ? spaced(known.labelledBy, ...restOfName) : undefined
    if (borrows && !known.labelledBy) props['aria-label'] = spaced(known.label, props['aria-label'])
  }

  return {
    update(ids, activeRowId = '') {
      const control = parts.control()
      if (!control) return
      labelId = ids.label
      let part: keyof Ids
      for (part in ids) {
        const element = parts.get(part)
        if (element) parts.rename(ids[part], element.id)
      }
      const isThere = (name: keyof Ids): boolean => !!(parts.get(name)?.id || parts.byId(ids[name]))
      const referred = [ids.label, ids.input, ids.menu, activeRowId]
      const hasLabel = isThere('label')
      const labelledBy = hasLabel ? '' : (control.getAttribute('aria-labelledby') ?? '')
      const isCombobox = control.getAttribute('role') === 'combobox'
      const found: Found = {
        hasLabel,
        hasMenu: !isCombobox || isThere('menu'),
        label: hasLabel ? '' : nameOf(control),
        labelledBy: labelledBy === parts.actualId(ids.label) ? '' : labelledBy,
        renamed: referred
          .filter((id) => parts.actualId(id) !== id)
          .map(parts.actualId)
          .join(),
        arrowToTags: isCombobox && parts.get('tagGroup') ? (isRightToLeft(control) ? 'right' : 'left') : undefined,
      }
      if (same(Object.values(found), Object.values(known))) return
      known = found
      refresh()
    },
    correct(props) {
      if (!known.hasMenu && 'aria-controls' in props)
        props['aria-controls'] = props['aria-activedescendant'] = undefined
      const lacksLabel = !known.hasLabel && idsIn(props['aria-labelledby'])[0] === labelId
      for (const name of known.renamed ? references : [])
        if (props[name]) props[name] = idsIn(props[name]).map(parts.actualId).join(' ')
      if (lacksLabel) borrowName(props, idsIn(props['aria-labelledby']).slice(1))
      return props
    },
    arrowToTags: () => known.arrowToTags,
  }
}
