import {describeTag, describeTagGroupPart, describeTagRemove, type TagGroupPart} from '../tag-group/describe'
import type {TagGroupSnapshot} from '../tag-group/types'
import type {Descriptor} from '../widget/descriptor'
import {describePart, describeRow, type PickerPart} from './describe'
import {highlightedRow} from './navigation'
import type {PickerSnapshot} from './snapshot'

export type SnapshotWithTags<Item> = PickerSnapshot<Item> | TagGroupSnapshot<Item>

interface TagsDescription {
  tags: {tag: Descriptor; tagRemove: Descriptor}[]
}

export type PickerDescription = Record<PickerPart, Descriptor> & TagsDescription & {highlightedRow?: Descriptor}
export type TagGroupDescription = Record<TagGroupPart, Descriptor> & TagsDescription

const tagGroupParts: TagGroupPart[] = ['label', 'tagGroup', 'input']
const pickerParts: PickerPart[] = [
  'label',
  'anchor',
  'toggleButton',
  'input',
  'popup',
  'menu',
  'content',
  'clearButton',
  'selectAll',
  'confirmButton',
  'cancelButton',
  'tagGroup',
]

const isTagGroup = <Item>(snapshot: SnapshotWithTags<Item>): snapshot is TagGroupSnapshot<Item> =>
  snapshot.context.kind === 'tagGroup'

/** The ARIA descriptors of every part, as plain data. `describeRow` gives those of any other row. */
export function describe<Item>(snapshot: PickerSnapshot<Item>): PickerDescription
export function describe<Item>(snapshot: TagGroupSnapshot<Item>): TagGroupDescription
export function describe<Item>(snapshot: SnapshotWithTags<Item>): object {
  const hasTags = isTagGroup(snapshot) || snapshot.context.options().multiple
  const tags = (hasTags ? snapshot.context.selection.items() : []).map((item, index) => ({
    tag: describeTag(snapshot, item, index),
    tagRemove: describeTagRemove(snapshot, item),
  }))
  if (isTagGroup(snapshot)) {
    return {...Object.fromEntries(tagGroupParts.map((part) => [part, describeTagGroupPart(snapshot, part)])), tags}
  }
  const row = highlightedRow(snapshot.context)
  return {
    ...Object.fromEntries(pickerParts.map((part) => [part, describePart(snapshot, part)])),
    highlightedRow: row && describeRow(snapshot, row),
    tags,
  }
}
