import * as detent from '@detent/preact'
import {render} from 'preact'
import * as compat from 'preact/compat'
import {describe, inject} from 'vitest'
import {suspenseFor, testHiding} from './support/hiding'
import {stageFor} from './support/page'

const stage = stageFor((element, container) => {
  render(element, container)
  return () => render(null, container)
})

describe('behind a Suspense fallback of preact/compat', () =>
  testHiding({framework: compat, detent, stage, Curtain: suspenseFor(compat), forgetsState: inject('isPrevious')}))
