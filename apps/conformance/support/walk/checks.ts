import {allDifferent, idsIn, isNameOf, must} from '../../../../packages/core/test/support/picker-invariants'
import {textAgrees} from '../../../../packages/core/test/support/shown-and-sent'

/** What the form would send. The FormData of happy-dom knows no multiple select. */
export const valuesIn = (widget) =>
  [...(widget.part('hidden-select')?.options ?? [])].flatMap(({selected, value}) => (selected && value) || []).sort()

const committedItems = (widget, {controls, values, selectionKey}) =>
  controls[selectionKey]
    ? [values[selectionKey] ?? []].flat()
    : widget.api.store.getSnapshot().context.selection.items()

function customTextIn(widget, parent, committed) {
  const {kind, allowCustomText} = parent.setup()
  const {query, completion, draft} = widget.api.store.getSnapshot().context
  const shown = widget.part('input')?.value
  if (kind !== 'combobox' || !allowCustomText || !(query + completion) || !shown.trim()) return
  return (draft?.items() ?? committed).some((item) => isNameOf(shown, item)) ? undefined : shown
}

/** What holds whenever the page has come to rest. */
export function checkPage(widget, parent) {
  const {controls, values} = parent
  const {multiple, shape} = parent.setup()
  const {draft, completion} = widget.api.store.getSnapshot().context
  must(allDifferent(widget.all('[id]').map(({id}) => id)), 'ids are unique')
  for (const name of ['aria-activedescendant', 'aria-controls', 'aria-labelledby']) {
    for (const element of widget.all(`[${name}]`)) {
      for (const id of element.getAttribute(name).split(' ')) {
        must(document.getElementById(id), `${name} names an element that exists`)
      }
    }
  }
  // This throws unless the active descendant is the one row that is marked.
  if (widget.isOpen) widget.highlighted()
  must(!widget.all('[data-part=item][data-highlighted][aria-disabled]').length, 'a disabled row is never highlighted')

  const committed = idsIn(committedItems(widget, parent)).map(String)
  const customText = customTextIn(widget, parent, committedItems(widget, parent))
  const value = customText === undefined ? committed : [...(multiple ? committed : []), customText]
  must(valuesIn(widget).join() === value.sort().join(), 'the form has the committed selection, or the custom text')
  const tagged = multiple ? committedItems(widget, parent) : []
  must(widget.tagLabels().join() === tagged.map(({label}) => label).join(), 'the tags show the selection')
  const shownAsSelected = draft ? idsIn(draft.items()).map(String) : committed
  for (const row of widget.api.rows.filter(({kind}) => kind === 'item')) {
    // The state of a branch is that of its leaves.
    if (shape === 'tree' && multiple && row.expanded !== undefined) continue
    if (row.expanded !== undefined && parent.setup().leavesOnly) continue
    const isSelected = document.getElementById(`walk-item-${row.index}`).getAttribute('aria-selected') === 'true'
    must(isSelected === shownAsSelected.includes(String(row.item.id)), 'the rows show the selection')
  }
  must(!controls.isOpen || widget.isOpen === values.isOpen, 'a controlled isOpen is what is shown')
  const text = widget.part('input')?.value
  must(
    text === undefined || !controls.inputValue || text === values.inputValue + completion,
    'a controlled text is what is shown',
  )
}

/** What holds once the person has left the widget, or its form has been sent. */
export function checkEditingEnded(widget, parent) {
  const setup = parent.setup()
  const snapshot = widget.api.store.getSnapshot()
  const {controls, selectionKey} = parent
  const isOverruled = [controls.inputValue, controls[selectionKey]].some((owner) => owner && owner !== 'accepts')
  const isDictated = controls.inputValue && (snapshot.matches({text: 'showing'}) || setup.disabled || setup.readOnly)
  const {store} = widget.api
  const isPending = snapshot.matches({rows: 'creating'}) || store.getOptions().source?.holdsEnter(store)
  if (setup.kind !== 'combobox' || setup.shape === 'mentions' || isOverruled || isDictated || isPending) return
  must(
    textAgrees(widget.control.value, committedItems(widget, parent), setup),
    'the text in the page agrees with the selection once editing has ended',
  )
}

const comparedParts =
  'label toggle-button input popup menu clear-button select-all confirm-button cancel-button tag-group tag tag-remove separator line'

export function pictureOf(widget) {
  const parts = comparedParts.split(' ').flatMap((name) => widget.all(`[data-part=${name}]`))
  return [...parts, ...widget.rows()].map((element) => {
    // Only React mirrors an input's value in an attribute, and only a binder marks what it has drawn.
    const attributes = [...element.attributes].flatMap(({name, value}) =>
      /^(value|data-drawn)$/.test(name) ? [] : `${name}=${value}`,
    )
    const text = element.matches('input,textarea') ? element.value : element.matches('li') ? element.textContent : ''
    return [...attributes.sort(), text, element === document.activeElement ? 'has focus' : ''].join(' ')
  })
}
