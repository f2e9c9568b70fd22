import { useState } from 'react'
import { keepInPlace, peek, slide, useReveal } from 'reveal-hooks'

const LONG =
  'The lamp arrived well packed, and took two minutes to put together. The arm holds any angle, and the light is even across the desk. After three months of evenings the joints are as firm as on the first day, which I could not say of the last two that I owned. The dimmer remembers its setting, and the warmest one is easy on the eyes. I have two complaints. The base is wider than it looks in the pictures, so measure first if your desk is small. And the cable is short enough that I needed an extension to reach the floor. Neither would stop me from buying it again.'

function Review({ title, text }: { title: string; text: string }) {
  const [isHelpful, setHelpful] = useState(false)
  const reveal = useReveal({ animate: slide(), plugins: [peek('3lh'), keepInPlace()], regionLabel: title })
  return (
    <article {...reveal.getRootProps({ className: 'card body', style: { paddingTop: '1rem', justifyItems: 'start' } })}>
      <h2>{title}</h2>
      <div {...reveal.getContentProps()}>
        {text}{' '}
        <label style={{ whiteSpace: 'nowrap' }}>
          <input type="checkbox" checked={isHelpful} onChange={() => setHelpful(!isHelpful)} />{' '}
          {isHelpful ? 'Thank you' : 'Helpful'}
        </label>
      </div>
      {!reveal.fits && (
        <button {...reveal.getTriggerProps({ className: 'button' })}>
          {reveal.isOpen ? 'Show less' : 'Show more'}
        </button>
      )}
    </article>
  )
}

export const ShowMore = () => (
  <div className="stack">
    <Review title="A long review" text={LONG} />
    <Review title="A short review" text="Does the job." />
  </div>
)
