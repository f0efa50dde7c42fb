import {type Descriptor, describe, type PickerSnapshot} from '@detent/core'
import type {ReactElement} from 'react'
import {Scroller} from '../shell/scroller'
import {Panel} from './panel'

type Attributes = [name: string, value: string][]

const ariaOf = (descriptor?: Descriptor): Attributes =>
  Object.entries({role: descriptor?.role, ...descriptor}).flatMap(
    ([name, value]): Attributes =>
      value !== undefined && value !== 'presentation' && /^(role$|aria-)/.test(name) ? [[name, String(value)]] : [],
  )

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

/** `describe` covers every part that a widget could have; these are the ones that the example draws. */
function partsOf(snapshot: PickerSnapshot<unknown>, stage: Element): [name: string, Attributes][] {
  const {tags, highlightedRow, ...parts} = describe(snapshot)
  const drawn = Object.entries(parts).filter(([name]) => stage.querySelector(`[data-part="${kebabCase(name)}"]`))
  const isControl = ([, {role}]: [string, Descriptor]): number => Number(role === 'combobox')
  const tag = stage.querySelector('[data-part="tag"]') && (tags.find((each) => each.tag.tabIndex === 0) ?? tags[0])
  const [first, ...others] = drawn.toSorted((a, b) => isControl(b) - isControl(a))
  const described = [...(first ? [first] : []), ['highlightedRow', highlightedRow] as const, ...others]
  return [...described, ...Object.entries(tag ?? {})]
    .map(([name, descriptor]): [string, Attributes] => [name, ariaOf(descriptor)])
    .filter(([, attributes]) => attributes.length)
}

export function AriaPanel({
  snapshot,
  stage,
}: {
  snapshot?: PickerSnapshot<unknown>
  stage: Element | null
}): ReactElement {
  const parts = snapshot && stage ? partsOf(snapshot, stage) : []
  return (
    <Panel area="aria" title="ARIA" tools={<code className="aside">describe(snapshot)</code>}>
      <Scroller>
        <dl>
          {parts.map(([part, attributes]) => (
            <div key={part}>
              <dt>{part}</dt>
              {attributes.map(([name, value]) => (
                <dd key={name}>
                  {name}=<span>"{value}"</span>
                </dd>
              ))}
            </div>
          ))}
        </dl>
      </Scroller>
    </Panel>
  )
}
