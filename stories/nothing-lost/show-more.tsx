import { peek, slide, useReveal } from 'reveal-hooks'

const LONG =
  'The lamp arrived well packed, and took two minutes to put together. The arm holds any angle, and the light is even across the desk. '

function Review({ title, text }: { title: string; text: string }) {
  const reveal = useReveal({ animate: slide(), plugins: [peek(66)], regionLabel: title })
  return (
    <article {...reveal.getRootProps({ className: 'card body', style: { paddingTop: '1rem', justifyItems: 'start' } })}>
      <h2>{title}</h2>
      <div {...reveal.getContentProps()}>
        {text} <a href="#reviews">All reviews</a>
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
    <Review title="A long review" text={LONG.repeat(5)} />
    <Review title="A short review" text="Does the job." />
  </div>
)
