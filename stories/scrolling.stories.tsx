import { Cascade as CascadeExample } from './scrolling/cascade'
import { SideBySide } from './scrolling/side-by-side'
import { StickyHeader as StickyHeaderExample } from './scrolling/sticky-header'
import { propsOf, story } from './support/story'

export default { title: 'Scrolling', argTypes: propsOf('UseRevealScrollOptions') }

export const KeepInPlace = story(SideBySide, 'scrolling/side-by-side')
export const StickyHeader = {
  ...story(StickyHeaderExample, 'scrolling/sticky-header', {
    scrollOffset: 12,
    scrollDurationMs: 450,
    scrollOvershootPx: 12,
    restoreScrollOnClose: true,
  }),
  argTypes: { scrollMode: { control: 'inline-radio', options: ['align-top', 'ensure-visible'] } },
}
export const Cascade = story(CascadeExample, 'scrolling/cascade')
