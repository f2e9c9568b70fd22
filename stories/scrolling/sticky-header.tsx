import type { UseRevealScrollOptions } from 'reveal-hooks'
import { Chooser } from './chooser'

export function StickyHeader(options: UseRevealScrollOptions) {
  return (
    // The header's height goes in `scroll-padding`, where links and focus make use of it too.
    <div className="scroller" style={{ scrollPaddingTop: '3rem' }}>
      <h2 className="sticky-header">Rooms</h2>
      <Chooser scrollOnOpen {...options} />
    </div>
  )
}
