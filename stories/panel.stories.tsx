import { LoadFirst as LoadFirstExample } from './panel/load-first'
import { MagicMotion as MagicMotionExample } from './panel/magic-motion'
import { Options as OptionsExample } from './panel/options'
import { range, story } from './support/story'

export default { title: 'Panel' }

export const Options = story(OptionsExample, {
  file: 'panel/options',
  shows: 'One `RevealPanel`, with its options in the Controls tab. The footer follows its phase.',
  tryThis: 'Turn on `keepMounted` and read the footer, or turn off `focusOnOpen` and press Edit.',
  describedBy: 'RevealPanelProps',
  args: {
    disabled: false,
    keepMounted: false,
    deferContent: false,
    focusOnOpen: true,
    closeOnEscape: true,
    restoreFocusOnClose: true,
    findable: false,
    magicMotion: false,
  },
})

export const LoadFirst = story(LoadFirstExample, {
  file: 'panel/load-first',
  shows: 'An async guard loads the content before it opens, and an attribute makes the whole header a trigger.',
  tryThis: 'Click anywhere on the header, or Tab to it and press Enter.',
})

export const MagicMotion = story(MagicMotionExample, {
  file: 'panel/magic-motion',
  shows: '`magicMotion` springs the height, and lets a `layoutId` element travel into the content.',
  tryThis: 'Open the details and watch the cover, then ask for more notes. The Controls tab tunes it.',
  describedBy: 'RevealPanelProps',
  args: { magicMotion: true, parallaxOffset: 10, revealBlurPx: 6 },
  controls: { parallaxOffset: range(0, 40), revealBlurPx: range(0, 20) },
})
