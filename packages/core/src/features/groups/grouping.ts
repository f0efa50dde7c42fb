import type {RowList} from '../../list/rows'
import type {GroupsFeature, Section} from '../../picker/named-features'

type ToGroup<Item> = GroupsFeature<Item>['toGroup']

/** Items that belong to no group form one without a label. */
export interface Group extends Section {
  /** Indices into the plain list. */
  members: number[]
}

/** Sorts the items of a list into groups, and goes on as the search that fills the list finds more. */
export interface Grouping<Item> {
  /** Whether it holds for this list and function. One written inline is new on every render, so answers are sampled. */
  holdsFor(list: RowList<Item>, toGroup: ToGroup<Item>): boolean
  catchUp(list: RowList<Item>): void
  /** The groups as they are now. */
  groups(): Group[]
}

const samples = 500

export function createGrouping<Item>({toGroup, toSection}: GroupsFeature<Item>): Grouping<Item> {
  const members = new Map<Section | string | undefined, number[]>([[undefined, []]])
  const sampled = new Map<number, string>()
  let approved = toGroup
  let stride = 1
  let count = 0

  function add(index: number, to: Section | string | undefined): void {
    members.get(to)?.push(index) ?? members.set(to, [index])
  }

  /** The length of the list is not known yet, so the sample is thinned out whenever it is full. */
  function sample(index: number, answer: unknown): void {
    sampled.set(index, String(answer ?? ''))
    if (sampled.size <= samples) return
    stride *= 2
    for (const known of sampled.keys()) if (known % stride) sampled.delete(known)
  }

  return {
    holdsFor(list, other) {
      if (list.itemCount < count) return false
      if (other === approved) return true
      for (const [index, known] of sampled) if (String(answerAt(list, other, index) ?? '') !== known) return false
      approved = other
      return true
    },
    catchUp(list) {
      // This runs for every match of every key, so the usual answer, one label, allocates nothing.
      for (; count < list.itemCount; count++) {
        const answer = answerAt(list, approved, count)
        if (count % stride === 0) sample(count, answer)
        if (Array.isArray(answer) && answer.length) for (const label of new Set(answer)) add(count, label)
        else add(count, toSection?.(list.itemAt(count)) ?? (String(answer ?? '') || undefined))
      }
    },
    groups: () =>
      [...members].flatMap(([key, indices]) =>
        indices.length ? {...(typeof key === 'object' ? key : {label: key}), members: indices.slice()} : [],
      ),
  }
}

function answerAt<Item>(list: RowList<Item>, toGroup: ToGroup<Item>, index: number): ReturnType<ToGroup<Item>> {
  return toGroup(list.itemAt(index), list.search()?.found[index] ?? index)
}
