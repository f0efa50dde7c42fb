import type {Ids} from '@detent/core'
import type {Props} from '../page/props'
import type {Widget, WidgetTypes} from './types'

/**
 * Keeps references true to the page: they follow ids that the caller gave, and name no label or menu that is not
 * there. Before mounting, both are taken to be there, under their generated ids.
 */
export interface Presence {
  update(ids: Ids, activeRowId?: string): void
  correct(props: Props): Props
}

const references = ['htmlFor', 'aria-controls', 'aria-labelledby', 'aria-activedescendant']

function nameOf(control: HTMLElement & Partial<Pick<HTMLInputElement, 'labels'>>): string {
  const label = control.getAttribute('aria-label') ?? control.labels?.[0]?.textContent
  return (label || control.getAttribute('placeholder') || '').trim()
}

export function createPresence<Types extends WidgetTypes>({parts, refresh}: Widget<Types>): Presence {
  let known = {hasLabel: true, hasMenu: true, label: '', labelledBy: '', renamed: ''}
  let labelId = ''
  return {
    update(ids, activeRowId = '') {
      const control = parts.control()
      if (!control) return
      labelId = ids.label
      for (const [part, id] of Object.entries(ids)) if (parts.get(part)) parts.rename(id, parts.get(part)?.id)
      const referred = [ids.label, ids.input, ids.menu, activeRowId]
      const hasLabel = !!parts.byId(ids.label)
      // Without a label of ours, the other parts borrow the name that the control was given.
      const labelledBy = control.getAttribute('aria-labelledby') ?? ''
      const found = {
        hasLabel,
        hasMenu: !control.matches('[role=combobox]') || !!parts.byId(ids.menu),
        label: hasLabel ? '' : nameOf(control),
        labelledBy: hasLabel || labelledBy === parts.actualId(ids.label) ? '' : labelledBy,
        renamed: referred.flatMap((id) => (parts.actualId(id) === id ? [] : parts.actualId(id))).join(),
      }
      if (JSON.stringify(found) === JSON.stringify(known)) return
      known = found
      refresh()
    },
    correct(props) {
      if (!known.hasMenu && 'aria-controls' in props)
        props['aria-controls'] = props['aria-activedescendant'] = undefined
      const lacksLabel = !known.hasLabel && props['aria-labelledby'] === labelId
      for (const name of known.renamed ? references : [])
        if (props[name]) props[name] = parts.actualId(String(props[name]))
      if (!lacksLabel) return props
      const borrows = props['data-part'] === 'menu' && parts.get('menu') !== parts.control()
      props['aria-labelledby'] = (borrows && known.labelledBy) || undefined
      if (borrows && !known.labelledBy) props['aria-label'] = known.label || undefined
      return props
    },
  }
}
