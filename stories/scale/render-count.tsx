import { useLayoutEffect, useRef } from 'react'
import { type RevealGroupStore, useReveal, useRevealGroup } from 'reveal-hooks'

// The browser passes over a contained section as a whole.
const SECTION_LENGTH = 100

const range = (from: number, to: number, step = 1) =>
  Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => from + i * step)

function Row({ group, value, onRendered }: { group: RevealGroupStore; value: number; onRendered: () => void }) {
  const reveal = useReveal({ group, value, animate: false })
  useLayoutEffect(onRendered)
  return (
    <div {...reveal.getRootProps()}>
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
      <div className="scroller" onClickCapture={startCounting}>
        {range(0, count, SECTION_LENGTH).map((first) => (
          <div key={first} className="reveal" style={{ contain: 'layout style' }}>
            {range(first, Math.min(first + SECTION_LENGTH, count)).map((i) => (
              <Row key={i} group={group.store} value={i + 1} onRendered={onRendered} />
            ))}
          </div>
        ))}
      </div>
    </div>
  )
}
