import {tagGroupTypes as types} from '../change-types'
import {chartList} from '../chart-values'
import {acceptProposal, hookProps} from '../hooks/hook-props'
import {useWidget, type Widget} from '../hooks/use-widget'
import {type Host, useChange, useConstant} from '../host'
import {useBaseId} from '../ids'
import {type Getter, inOrder, type PartEvent, refProp} from '../part-props'
import type {UseTagGroupInterface, UseTagGroupProps} from '../types/tag-group'
import {type Event, type GroupProps, type GroupState, removals, tagGroupPreset} from './presets'
import {type TagNodes, tagRef, useFocusRescue} from './tag-nodes'

type Group = Widget<GroupState, GroupProps, Event>
type TagId = (index: number) => string

const descriptionId = 'tag-group-a11y-description'

const defaults = {stateReducer: acceptProposal, removeElementDescription: 'Delete or Backspace removes this tag.'}

function keyDown({dispatch}: Group, {key}: PartEvent): void {
  if (key === 'ArrowLeft') dispatch({type: types.TagGroupKeyDownArrowLeft}, {type: 'tag.previous', wrap: true})
  if (key === 'ArrowRight') dispatch({type: types.TagGroupKeyDownArrowRight}, {type: 'tag.next', wrap: true})
  if (key === 'Delete' || key === 'Backspace') dispatch({type: types[`TagGroupKeyDown${key}`]}, {type: removals[key]})
}

function checkedIndex(getter: string, index: unknown): number {
  if (typeof index === 'number' && Number.isInteger(index) && index >= 0) return index
  throw new Error(`downshift: ${getter} needs the tag's index, a whole number from 0, and got ${index}.`)
}

const groupGetter =
  (widget: Group, id: string): Getter =>
  ({onKeyDown, ...rest} = {}) => ({
    id,
    role: 'listbox',
    'aria-live': 'polite',
    'aria-atomic': 'false',
    'aria-relevant': 'additions',
    onKeyDown: inOrder(onKeyDown, (event) => keyDown(widget, event)),
    ...rest,
  })

const tagGetter =
  ({dispatch}: Group, tagId: TagId, nodes: TagNodes, activeIndex: number): Getter =>
  ({index: givenIndex, refKey, ref, onClick, ...rest} = {}) => {
    const index = checkedIndex('getTagProps', givenIndex)
    const id = tagId(index)
    return {
      ...refProp(refKey, ref, tagRef(nodes, index)),
      id,
      role: 'option',
      'aria-labelledby': id,
      'aria-describedby': descriptionId,
      tabIndex: index === activeIndex ? 0 : -1,
      onClick: inOrder(onClick, () => dispatch({type: types.TagClick, index}, {type: 'tag.click', index})),
      ...rest,
    }
  }

const removeGetter =
  ({dispatch}: Group, tagId: TagId): Getter =>
  ({index: givenIndex, onClick, ...rest} = {}) => {
    const index = checkedIndex('getTagRemoveProps', givenIndex)
    const id = tagId(index)
    return {
      id: `${id}-remove`,
      tabIndex: -1,
      'aria-labelledby': `${id}-remove ${id}`,
      onClick: inOrder(onClick, (event) => {
        event?.stopPropagation?.()
        dispatch({type: types.TagRemoveClick, index}, {type: 'tag.removeClick', index})
      }),
      ...rest,
    }
  }

function useDescription(host: Host, {environment, removeElementDescription}: GroupProps): void {
  const document = environment?.document
  host.useEffect(() => {
    if (!document) return
    const element = document.createElement('div')
    element.setAttribute('id', descriptionId)
    element.style.display = 'none'
    element.textContent = removeElementDescription
    document.body.appendChild(element)
    return () => element.remove()
  }, [document, removeElementDescription])
}

/** With the last tag gone, the focus goes to the field that adds tags, inside the group or beside it; else to the group. */
function focusAfterLastTag(tagParent: HTMLElement | null): void {
  const group = tagParent?.closest<HTMLElement>('[role="listbox"]') ?? tagParent
  if (!group) return
  const fields = 'input:not([type="hidden"], :disabled), [role="combobox"][tabindex]'
  const field = group.querySelector<HTMLElement>(fields) ?? group.parentElement?.querySelector<HTMLElement>(fields)
  if (!field && !group.hasAttribute('tabindex')) group.tabIndex = -1
  ;(field ?? group).focus()
}

function useTagGroupOn(host: Host, given: UseTagGroupProps<unknown> = {}): object {
  // The reducer is handed the whole state, which is more than its type promises.
  const props = hookProps(host, defaults, given) as GroupProps
  const {widget, state} = useWidget(host, tagGroupPreset, props)
  const {activeIndex, items} = state
  const {length} = chartList(items)
  const nodes = useConstant<TagNodes>(host, () => new Map())
  const base = useBaseId(host, props.id)
  const {tagGroupId = `${base}-tag-group`, getTagId} = props
  const tagId = host.useMemo<TagId>(() => getTagId ?? ((index) => `${base}-tag-${index}`), [base, getTagId])

  useDescription(host, props)
  useChange(host, [activeIndex, length], ([previousIndex, previousLength]) => {
    const moved = previousIndex !== -1 && previousIndex !== activeIndex
    if (activeIndex !== -1 && (moved || length === previousLength - 1)) nodes.get(activeIndex)?.focus?.()
  })
  useFocusRescue(host, nodes, (lostIndex, tagParent) => {
    if (length > 0) nodes.get(Math.min(activeIndex < 0 ? lostIndex : activeIndex, length - 1))?.focus()
    else focusAfterLastTag(tagParent)
  })

  return {
    activeIndex,
    items,
    addItem: useConstant(host, () => (item: unknown, index?: number): void => {
      widget.dispatch({type: types.FunctionAddItem, item, index}, {type: 'call.addItem', item, index})
    }),
    getTagGroupProps: host.useMemo(() => groupGetter(widget, tagGroupId), [tagGroupId]),
    getTagProps: host.useMemo(() => tagGetter(widget, tagId, nodes, activeIndex), [tagId, activeIndex]),
    getTagRemoveProps: host.useMemo(() => removeGetter(widget, tagId), [tagId]),
  }
}

export function createUseTagGroup(host: Host): UseTagGroupInterface {
  const useTagGroup = (props?: UseTagGroupProps<unknown>) => useTagGroupOn(host, props)
  // The hook works on any item and any props; the public type ties them together.
  return Object.assign(useTagGroup, {stateChangeTypes: types}) as UseTagGroupInterface
}
