import { RenderCount as RenderCountExample } from './scale/render-count'
import { VirtualRows as VirtualRowsExample } from './scale/virtual-rows'
import { choice, story } from './support/story'

export default { title: 'Scale' }

export const VirtualRows = story(VirtualRowsExample, {
  file: 'scale/virtual-rows',
  shows: '100,000 rows in TanStack Virtual. What is open, and its draft, outlast the row.',
  tryThis: 'Open an event and type a note, then scroll far away and back.',
})

export const RenderCount = {
  ...story(RenderCountExample, {
    file: 'scale/render-count',
    shows: 'A click renders the row that opens and the row that closes, however long the list is.',
    tryThis: 'Open one panel, then another, and read the count.',
    args: { count: 10_000 },
    controls: { count: choice(100, 1000, 10_000) },
  }),
  // Checking 10,000 rows with axe takes minutes, so here it waits to be asked.
  globals: { a11y: { manual: true } },
}
