import { Cascade as CascadeExample } from './scrolling/cascade'
import { SideBySide } from './scrolling/side-by-side'
import { StickyHeader as StickyHeaderExample } from './scrolling/sticky-header'
import { choice, range, story } from './support/story'

export default { title: 'Scrolling' }

export const KeepInPlace = story(SideBySide, {
  file: 'scrolling/side-by-side',
  shows: '`keepInPlace` holds the button that you pressed still, while the panel above it closes.',
  tryThis: 'In each list, open a room, scroll down to the next one, and open that.',
})

export const StickyHeader = story(StickyHeaderExample, {
  file: 'scrolling/sticky-header',
  shows: '`scrollOnOpen` brings a panel to rest under a sticky header, and closing goes back.',
  tryThis: 'View a room far down the list, then close it. The Controls tab tunes the movement.',
  describedBy: 'UseRevealScrollOptions',
  args: {
    scrollMode: 'align-top',
    scrollOffset: 12,
    scrollDurationMs: 450,
    scrollOvershootPx: 12,
    restoreScrollOnClose: true,
  },
  controls: {
    scrollMode: choice('align-top', 'ensure-visible'),
    scrollOffset: range(0, 100),
    scrollDurationMs: range(0, 2000),
    scrollOvershootPx: range(0, 60),
  },
})

export const Cascade = story(CascadeExample, {
  file: 'scrolling/cascade',
  shows: '`scrollCascade` moves three nested scrollers together to show one panel.',
  tryThis: 'View a room that is only just in sight.',
})
