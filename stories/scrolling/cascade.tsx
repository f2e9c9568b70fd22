import { useRef } from 'react'
import { Chooser } from './chooser'

export function Cascade() {
  const outer = useRef<HTMLDivElement>(null)
  const middle = useRef<HTMLDivElement>(null)
  return (
    <div ref={outer} className="scroller" style={{ height: '30rem' }}>
      <div className="filler">The outer scroller</div>
      <div ref={middle} className="scroller" style={{ height: '27rem' }}>
        <div className="filler" style={{ height: '6rem' }}>
          The middle scroller
        </div>
        <div className="scroller">
          <Chooser
            scrollOnOpen
            scrollOffset={12}
            scrollCascade={[{ container: middle, mode: 'align-top', offset: 24 }, { container: outer }]}
          />
        </div>
        <div className="filler" />
      </div>
      <div className="filler" />
    </div>
  )
}
