import type {FeatureStep} from '../../picker/feature'
import type {PickerSnapshot} from '../../picker/snapshot'
import type {Effect} from '../../widget/effects'

const isCreating = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.matches({rows: 'creating'})

/** Adds the create row to the count of results. "No results" gives way to it, since Enter does have something to take. */
function withCreateRow<Item>({context: {list, options}}: PickerSnapshot<Item>, effect: Effect): Effect {
  if (effect.type !== 'announce' || effect.topic !== 'list') return effect
  const last = list.rowAt(list.rowCount - 1)
  if (last?.kind !== 'create' || !effect.text.startsWith(options().messages.results(list.itemCount))) return effect
  return {...effect, text: list.itemCount ? `${effect.text}. ${last.label}` : last.label}
}

export function effects<Item>({before, after}: FeatureStep<Item>, given: Effect[]): Effect[] {
  const others = given.map((effect) => withCreateRow(after, effect))
  if (isCreating(before) === isCreating(after)) return others
  // Work that ends at once is withdrawn before it is spoken of.
  if (!isCreating(after)) return [{type: 'announce', topic: 'list', text: ''}, ...others]
  const {creation, options} = after.context
  return [
    ...others,
    {type: 'announce', topic: 'list', text: options().messages.creating(creation?.texts.join(', ') ?? '')},
  ]
}

export function announce<Item>({event, after}: FeatureStep<Item>): string | undefined {
  if (event.type === 'create.fail') return after.context.options().messages.createFailed(event.texts.join(', '))
}
