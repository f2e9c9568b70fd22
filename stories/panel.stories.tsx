import { Playground as PlaygroundExample } from './demos/playground'
import { MagicMotion as MagicMotionExample } from './scrolling/magic-motion'
import { propsOf, story } from './support/story'

export default { title: 'Panel', argTypes: propsOf('RevealPanelProps') }

export const Playground = story(PlaygroundExample, 'demos/playground', {
  disabled: false,
  keepMounted: false,
  deferContent: false,
  focusOnOpen: true,
  closeOnEscape: true,
  restoreFocusOnClose: true,
  findable: false,
  magicMotion: false,
  regionLabel: '',
})
export const MagicMotion = story(MagicMotionExample, 'scrolling/magic-motion', {
  magicMotion: true,
  parallaxOffset: 10,
  revealBlurPx: 6,
})
