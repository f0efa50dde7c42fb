import {type PageRequest, remote} from '@detent/react'
import * as Dialog from '@radix-ui/react-dialog'
import {useController, useForm} from 'react-hook-form'
import type {ExampleProps} from '../kit/props'
import {searchCities} from '../remote/search-cities'
import {Combobox} from './combobox'
import {findCities, useHubs} from './load-cities'
import type {Shipment} from './shipment'

interface Props extends ExampleProps {
  shipment: Shipment
  network: string
  onSave(shipment: Shipment): void
}

export function ShipmentForm({shipment, network, onSave, inspect}: Props) {
  const {control, handleSubmit} = useForm({defaultValues: shipment, mode: 'onTouched'})
  const origin = useController({
    control,
    name: 'origin',
    rules: {required: 'Choose a city.'},
  })
  const hubs = useController({control, name: 'hubs', rules: {required: 'Choose a hub.'}})
  const hubList = useHubs(network)
  const cities = remote((request: PageRequest<number>) => searchCities(request, network), {
    resolve: (ids, {signal}) => findCities(ids, signal, network),
  })
  return (
    <form noValidate onSubmit={handleSubmit(onSave)}>
      <Combobox
        {...origin.field}
        label="Origin"
        hint="Any city. The server searches."
        placeholder="Type to search"
        required
        error={origin.fieldState.error?.message}
        source={cities}
        renderItem={(city) => (
          <>
            {city.label} <small>{city.country}</small>
          </>
        )}
        inspect={inspect}
      />
      <Combobox
        {...hubs.field}
        label="Hubs"
        hint="One or more of the largest cities."
        placeholder="Add a hub"
        required
        error={hubs.fieldState.error?.message}
        multiple
        {...hubList}
        inspect={inspect}
      />
      <div className="actions">
        <Dialog.Close>Cancel</Dialog.Close>
        <button type="submit">Save</button>
      </div>
    </form>
  )
}
