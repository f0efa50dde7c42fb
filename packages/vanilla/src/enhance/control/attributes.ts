import type {Props, Stop} from '@detent/dom'
import {collapseSpaces, textInside} from '../../markup-items'
import {createPatches} from '../../patches'
import type {FieldElement} from '../field/types'
import {fieldMark, rootName} from '../page/marks'

/** Hides a field, and has its control take its name, its description and its place in the tab order. */
export interface Attributes {
  /** Takes note that someone else wrote these attributes of the field. */
  adopt(names: string[]): void
  apply(control: HTMLElement, labels: Element[], complaint: string | undefined): void
  /** The `tabindex` that the author gave the field. */
  tabIndex(): string | null
  stop: Stop
}

const passedToControl = ['aria-labelledby', 'aria-describedby', 'aria-errormessage', 'title', 'form']
const passedToRoot = ['dir', 'lang', 'inert']

/** A label around the field holds the root too, so it cannot name the control by reference. */
function nameOf(field: FieldElement, labels: Element[]): string | undefined {
  const texts = labels.map((label) => textInside(label, `select,${rootName}`))
  return field.getAttribute('aria-label') || collapseSpaces(texts.join(' ')) || undefined
}

export function createAttributes(field: FieldElement, root: HTMLElement): Attributes {
  const patches = createPatches((work) => work())
  const tabIndex = (): string | null => patches.authored(field, 'tabindex')
  const authored = (names: string[]): Props =>
    Object.fromEntries(names.map((name) => [name, patches.authored(field, name)]))

  return {
    adopt(names) {
      // The mark is never the author's, even when a morph to a copy of the page has written it.
      for (const name of names) if (name !== fieldMark) patches.adopt(field, name)
    },
    apply(control, labels, complaint) {
      patches.apply(root, authored(passedToRoot))
      patches.apply(control, {
        ...authored(passedToControl),
        'aria-label': nameOf(field, labels),
        'aria-required': field.required || field.getAttribute('aria-required'),
        'aria-invalid': complaint !== undefined || field.getAttribute('aria-invalid'),
        ...(complaint && {'aria-description': complaint}),
      })
      // It has to stay focusable, or the browser could not report that it is invalid.
      patches.apply(field, {[fieldMark]: tabIndex() ?? '', 'aria-hidden': true, tabIndex: -1})
    },
    tabIndex,
    stop: patches.releaseAll,
  }
}
