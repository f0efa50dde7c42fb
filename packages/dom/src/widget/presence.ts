import type {Ids} from '@detent/core'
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
  arrowToTags?: 'left' | 'right'
}

const idsIn = (reference: unknown): string[] => String(reference).split(' ')
const spaced = (...words: unknown[]): string | undefined => words.filter(Boolean).join(' ') || undefined

export function createPresence<Types extends WidgetTypes>({parts, refresh}: Widget<Types>): Presence {
  let known: Found = {hasLabel: true, hasMenu: true, label: '', labelledBy: '', renamed: ''}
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
      for (const [part, id] of Object.entries(ids)) if (parts.get(part)) parts.rename(id, parts.get(part)?.id)
      const referred = [ids.label, ids.input, ids.menu, activeRowId]
      const hasLabel = !!parts.byId(ids.label)
      const labelledBy = control.getAttribute('aria-labelledby') ?? ''
      const isCombobox = control.matches('[role=combobox]')
      const found: Found = {
        hasLabel,
        hasMenu: !isCombobox || !!parts.byId(ids.menu),
        label: hasLabel ? '' : nameOf(control),
        labelledBy: hasLabel || labelledBy === parts.actualId(ids.label) ? '' : labelledBy,
        renamed: referred.flatMap((id) => (parts.actualId(id) === id ? [] : parts.actualId(id))).join(),
        arrowToTags: isCombobox && parts.get('tagGroup') ? (isRightToLeft(control) ? 'right' : 'left') : undefined,
      }
      if (JSON.stringify(found) === JSON.stringify(known)) return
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
