import type {FeatureStep} from '../../picker/feature'
import {isOpen, type PickerSnapshot} from '../../picker/snapshot'
import type {Effect} from '../../widget/effects'

const isCreating = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.matches({rows: 'creating'})

const withdrawn = (topic: 'list' | 'selection'): Effect => ({type: 'announce', topic, text: ''})

/** Adds the create row to the count of results. "No results" gives way to it, since Enter does have something to take. */
function withCreateRow<Item>({context: {list, options}}: PickerSnapshot<Item>, effect: Effect): Effect {
  if (effect.type !== 'announce' || effect.topic !== 'list') return effect
  const last = list.rowAt(list.rowCount - 1)
  if (last?.kind !== 'create' || !effect.text.startsWith(options().messages.results(list.itemCount))) return effect
  return {...effect, text: list.itemCount ? `${effect.text}. ${last.label}` : last.label}
}

export function effects<Item>({event, before, after}: FeatureStep<Item>, given: Effect[]): Effect[] {
  const others = given.map((effect) => withCreateRow(after, effect))
  if (isCreating(before) === isCreating(after)) return others
  // Work that ends at once is withdrawn before it is spoken of.
  if (!isCreating(after)) return [withdrawn('list'), ...others]
  const {creation, options} = after.context
  return [
    // Leaving has just said that the text is gone, when it is on its way to be a value.
    ...(event.type === 'input.paste' && after.context.options().create?.onLeave && !isOpen(after)
      ? [withdrawn('selection')]
      : []),
    ...others,
    {type: 'announce', topic: 'list', text: options().messages.creating(creation?.texts.join(', ') ?? '')},
  ]
}

export function announce<Item>({event, after}: FeatureStep<Item>): string | undefined {
  if (event.type === 'create.fail') return after.context.options().messages.createFailed(event.texts.join(', '))
}
