import './shipment.css'
import * as Dialog from '@radix-ui/react-dialog'
import {useState} from 'react'
import type {ExampleProps} from '../kit/props'
import {NetworkChoice} from '../remote/network-choice'
import {firstShipment, type Shipment} from './shipment'
import {ShipmentForm} from './shipment-form'

export default function ShipmentEditor({inspect}: ExampleProps) {
  const [network, setNetwork] = useState('fast')
  const [shipment, setShipment] = useState(firstShipment)
  const [saves, setSaves] = useState(0)
  const [isOpen, setIsOpen] = useState(false)

  function save(changed: Shipment) {
    setShipment(changed)
    setSaves(saves + 1)
    setIsOpen(false)
  }

  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <NetworkChoice network={network} onChange={setNetwork} />
      <dl className="record">
        <dt>origin</dt>
        <dd>{shipment.origin}</dd>
        <dt>hubs</dt>
        <dd>[{shipment.hubs.join(', ')}]</dd>
      </dl>
      <div className="actions record-actions">
        <p role="status" aria-atomic="true">
          Saves: {saves}
        </p>
        <Dialog.Trigger>Edit the shipment</Dialog.Trigger>
      </div>
      {/* `Dialog.Overlay` writes a <style>, which this page's policy refuses. */}
      <Dialog.Content className="sheet">
        <Dialog.Title>Edit the shipment</Dialog.Title>
        <Dialog.Description>
          The record holds only ids. Names load later.
        </Dialog.Description>
        <ShipmentForm
          shipment={shipment}
          network={network}
          onSave={save}
          inspect={inspect}
        />
      </Dialog.Content>
    </Dialog.Root>
  )
}
