import { useLayoutEffect, useRef } from 'react'
import { type RevealGroupStore, useReveal, useRevealGroup } from 'reveal-hooks'

function Row({ group, value, onRendered }: { group: RevealGroupStore; value: number; onRendered: () => void }) {
  const reveal = useReveal({ group, value, animate: false })
  useLayoutEffect(onRendered)
  return (
    <div {...reveal.getRootProps({ style: { contentVisibility: 'auto', containIntrinsicSize: 'auto 54px' } })}>
      <h2 data-part="heading">
        <button {...reveal.getTriggerProps()}>Panel {value}</button>
      </h2>
      {reveal.isMounted && <p {...reveal.getContentProps({ role: 'group' })}>The content of panel {value}.</p>}
    </div>
  )
}

export function RenderCount({ count }: { count: number }) {
  const group = useRevealGroup()
  const output = useRef<HTMLOutputElement>(null)
  const renders = useRef(0)
  // Written straight to the page, since keeping the count in state would be a render of its own.
  const onRendered = () => {
    renders.current++
    if (output.current?.dataset.counting) output.current.value = `${renders.current}`
  }
  const startCounting = () => {
    renders.current = 0
    output.current?.setAttribute('data-counting', 'true')
  }
  return (
    <div className="stack">
      <p>
        Rows rendered by the last click, out of {count.toLocaleString('en')}: <output ref={output} className="badge" />
      </p>
      <div className="scroller reveal" style={{ display: 'block' }} onClickCapture={startCounting}>
        {[...Array(count).keys()].map((i) => (
          <Row key={i} group={group.store} value={i + 1} onRendered={onRendered} />
        ))}
      </div>
    </div>
  )
}
