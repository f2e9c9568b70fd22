'use client'
import { useState } from 'react'
import { slide, useReveal } from 'reveal-hooks'
import { AddressForm, describeCost, ExpressField, INITIAL_DELIVERY, Summary } from './delivery'

function AddressStep({ address, onChange }: { address: string; onChange: (address: string) => void }) {
  const step = useReveal({ animate: slide(), focusOnOpen: true, closeOnEscape: true })
  function finish(next: string) {
    onChange(next)
    step.close({ propagate: true })
  }
  return (
    <div {...step.getRootProps({ className: 'card' })}>
      <div className="top">
        <Summary as="h4" title="Address" text={address} />
        <button {...step.getTriggerProps({ className: 'button' })}>Use another</button>
      </div>
      {step.isMounted && (
        <div {...step.getContentProps()}>
          <AddressForm
            onSubmit={finish}
            backButton={<button {...step.getCloseProps({ className: 'button' })}>Back</button>}
          />
        </div>
      )}
    </div>
  )
}

export function DeliveryFromHooks() {
  const [delivery, setDelivery] = useState(INITIAL_DELIVERY)
  const reveal = useReveal({ animate: slide(), closeOnEscape: true })
  return (
    <section className="stack">
      <h2>Your order</h2>
      <div {...reveal.getRootProps({ className: 'card' })}>
        <div className="top">
          <Summary as="h3" title="Delivery" text={delivery.address} />
          <button {...reveal.getTriggerProps({ className: 'button' })}>Change</button>
        </div>
        {reveal.isMounted && (
          <div {...reveal.getContentProps({ className: 'body' })}>
            <AddressStep address={delivery.address} onChange={(address) => setDelivery({ ...delivery, address })} />
            <ExpressField delivery={delivery} onChange={setDelivery} />
          </div>
        )}
        <div className="bottom">{describeCost(delivery)}</div>
      </div>
    </section>
  )
}
