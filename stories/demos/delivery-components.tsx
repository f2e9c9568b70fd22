'use client'
import { useState } from 'react'
import { RevealClose, RevealPanel, RevealTrigger } from 'reveal-hooks'
import { AddressForm, describeCost, ExpressField, INITIAL_DELIVERY, Summary } from './delivery'

function AddressStep({ address, onChange }: { address: string; onChange: (address: string) => void }) {
  return (
    <RevealPanel
      className="card"
      focusOnOpen
      closeOnEscape
      content={({ close }) => (
        <AddressForm
          onSubmit={(next) => {
            onChange(next)
            close({ propagate: true })
          }}
          backButton={<RevealClose className="button">Back</RevealClose>}
        />
      )}
    >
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
