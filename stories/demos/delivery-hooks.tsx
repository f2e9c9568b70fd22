'use client'
import { useState } from 'react'
import { keepInPlace, slide, useReveal, useRevealEditor } from 'reveal-hooks'
import { AddressField, addressIn, describeCost, ExpressField, INITIAL_DELIVERY, Summary } from './delivery'

function AddressStep({ address, onChange }: { address: string; onChange: (address: string) => void }) {
  const step = useReveal({ animate: slide(), plugins: [keepInPlace()], focusOnOpen: true, closeOnEscape: true })
  const editor = useRevealEditor(step, {
    onSave(fields) {
      onChange(addressIn(fields))
      step.close({ propagate: true })
    },
  })
  const problem = editor.error?.fields?.address
  return (
    <div {...step.getRootProps({ className: 'card' })}>
      <div className="top">
        <Summary as="h4" title="Address" text={address} />
        <button {...step.getTriggerProps({ className: 'button' })}>Use another</button>
      </div>
      {step.isMounted && (
        <div {...step.getContentProps()}>
          <form {...editor.getFormProps({ className: 'body', noValidate: true })}>
            <AddressField />
            {problem && <p {...editor.getErrorProps({ field: 'address', className: 'error' })}>{problem}</p>}
            <div className="row">
              <button {...editor.getSaveProps({ className: 'button primary' })}>Deliver here</button>
              <button {...step.getCloseProps({ className: 'button' })}>Back</button>
            </div>
          </form>
        </div>
      )}
    </div>
  )
}

export function DeliveryFromHooks() {
  const [delivery, setDelivery] = useState(INITIAL_DELIVERY)
  const reveal = useReveal({ animate: slide(), plugins: [keepInPlace()], closeOnEscape: true })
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
