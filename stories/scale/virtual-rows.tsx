import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef } from 'react'
import { type RevealGroupStore, slide, useReveal, useRevealGroup } from 'reveal-hooks'

function Row({ group, index }: { group: RevealGroupStore; index: number }) {
  const reveal = useReveal({ group, value: index, animate: slide() })
  return (
    <div {...reveal.getRootProps()}>
      <h2 data-part="heading">
        <button {...reveal.getTriggerProps()}>
          Event {index + 1}
          <span {...reveal.getIndicatorProps()} />
        </button>
      </h2>
      {reveal.isMounted && <div {...reveal.getContentProps({ role: 'group' })}>The details of event {index + 1}.</div>}
    </div>
  )
}

export function VirtualRows() {
  const scroller = useRef<HTMLDivElement>(null)
  // Which rows are open lives here, so it outlasts the rows.
  const group = useRevealGroup({ multiple: true })
  const rows = useVirtualizer({
    count: 100_000,
    estimateSize: () => 54,
    getScrollElement: () => scroller.current,
    useAnimationFrameWithResizeObserver: true,
    useFlushSync: false,
  })
  const visible = rows.getVirtualItems()
  return (
    <div ref={scroller} className="scroller" style={{ overflowAnchor: 'none' }}>
      <div className="reveal" style={{ height: rows.getTotalSize(), paddingTop: visible[0]?.start }}>
        {visible.map(({ index }) => (
          <div key={index} ref={rows.measureElement} data-index={index}>
            <Row group={group.store} index={index} />
          </div>
        ))}
      </div>
    </div>
  )
}
