'use client'
import { useState } from 'react'
import {
  RevealClose,
  RevealErrorMessage,
  RevealForm,
  RevealPanel,
  type RevealRenderProps,
  RevealSave,
  RevealTrigger,
} from 'reveal-hooks'
import { AddressField, addressIn, describeCost, ExpressField, INITIAL_DELIVERY, Summary } from './delivery'

function AddressStep({ address, onChange }: { address: string; onChange: (address: string) => void }) {
  const form = ({ close }: RevealRenderProps) => (
    <RevealForm
      className="body"
      noValidate
      onSave={(fields) => {
        onChange(addressIn(fields))
        close({ propagate: true })
      }}
    >
      <AddressField />
      <RevealErrorMessage field="address" className="error" />
      <div className="row">
        <RevealSave className="button primary">Deliver here</RevealSave>
        <RevealClose className="button">Back</RevealClose>
      </div>
    </RevealForm>
  )
  return (
    <RevealPanel className="card" focusOnOpen closeOnEscape content={form}>
      <RevealPanel.Top className="top">
        <Summary as="h4" title="Address" text={address} />
        <RevealTrigger className="button">Use another</RevealTrigger>
      </RevealPanel.Top>
    </RevealPanel>
  )
}

export function DeliveryFromComponents() {
  const [delivery, setDelivery] = useState(INITIAL_DELIVERY)
  const options = (
    <div className="body">
      <AddressStep address={delivery.address} onChange={(address) => setDelivery({ ...delivery, address })} />
      <ExpressField delivery={delivery} onChange={setDelivery} />
    </div>
  )
  return (
    <section className="stack">
      <h2>Your order</h2>
      <RevealPanel className="card" closeOnEscape content={options}>
        <RevealPanel.Top className="top">
          <Summary as="h3" title="Delivery" text={delivery.address} />
          <RevealTrigger className="button">Change</RevealTrigger>
        </RevealPanel.Top>
        <RevealPanel.Bottom className="bottom">{describeCost(delivery)}</RevealPanel.Bottom>
      </RevealPanel>
    </section>
  )
}
