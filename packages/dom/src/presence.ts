import type {Ids} from '@detent/core'
import type {Props} from './props'
import type {Widget, WidgetTypes} from './widget'

/** Keeps ARIA from naming a label or a menu that is not in the page. Before mounting, both are taken to be there. */
export interface Presence {
  update(ids: Ids): void
  correct(props: Props): Props
}

function nameOf(control: HTMLElement): string {
  const label = control.getAttribute('aria-label') ?? Reflect.get(control, 'labels')?.[0]?.textContent
  return (label || control.getAttribute('placeholder') || '').trim()
}

export function createPresence<Types extends WidgetTypes>({parts, refresh}: Widget<Types>): Presence {
  let known = {hasLabel: true, hasMenu: true, label: '', labelledBy: ''}
  let labelId = ''
  return {
    update(ids) {
      const control = parts.control()
      if (!control) return
      labelId = ids.label
      const hasLabel = !!parts.byId(ids.label)
      // Without a label of ours, the other parts borrow the name that the control was given.
      const labelledBy = control.getAttribute('aria-labelledby') ?? ''
      const found = {
        hasLabel,
        hasMenu: !control.matches('[role=combobox]') || !!parts.byId(ids.menu),
        label: hasLabel ? '' : nameOf(control),
        labelledBy: hasLabel || labelledBy === ids.label ? '' : labelledBy,
      }
      if (JSON.stringify(found) === JSON.stringify(known)) return
      known = found
      refresh()
    },
    correct(props) {
      if (!known.hasMenu && 'aria-controls' in props)
        props['aria-controls'] = props['aria-activedescendant'] = undefined
      if (known.hasLabel || props['aria-labelledby'] !== labelId) return props
      const borrows = props['data-part'] === 'menu' && parts.get('menu') !== parts.control()
      props['aria-labelledby'] = (borrows && known.labelledBy) || undefined
      if (borrows && !known.labelledBy) props['aria-label'] = known.label || undefined
      return props
    },
  }
}
