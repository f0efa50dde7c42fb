import type {EventsOf, Nothing} from '../widget/events'
import type {WithOrigins} from '../widget/origins'

/** The tag to go to, where the page draws only some. -1 leads to the control. */
type TagTarget = {to?: number}

export interface TagPayloads {
  'tag.click': {index: number}
  'tag.focus': {index: number}
  'tag.blur': Nothing
  /** From the control back to the last tag. */
  'tag.enter': TagTarget
  /** From a tag to the control. */
  'tag.leave': Nothing
  'tag.previous': {wrap?: boolean} & TagTarget
  'tag.next': {wrap?: boolean} & TagTarget
  'tag.first': TagTarget
  'tag.last': TagTarget
  /** Delete on the active tag. */
  'tag.delete': Nothing
  /** Backspace on the active tag. */
  'tag.backspace': Nothing
  /** Backspace in the control. */
  'tag.deleteLast': Nothing
  'tag.removeClick': {index: number}
  'call.setActiveIndex': {index: number}
}

export type TagEvent = EventsOf<WithOrigins<TagPayloads>>
