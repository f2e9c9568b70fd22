import { Checkout as CheckoutExample } from './accordions/checkout'
import { Faq as FaqExample } from './accordions/faq'
import { FourWays as FourWaysExample } from './accordions/four-ways'
import { FromRadix as FromRadixExample } from './accordions/from-radix'
import { Horizontal as HorizontalExample } from './accordions/horizontal'
import { InTheUrl as InTheUrlExample } from './accordions/in-the-url'
import { NestedSettings as NestedSettingsExample } from './accordions/nested-settings'
import { Responsive } from './accordions/responsive'
import { Table } from './accordions/table'
import { ExpandAll as ExpandAllExample } from './accordions/toolbar'
import { choice, story } from './support/story'

export default { title: 'Accordions' }

export const Faq = {
  ...story(FaqExample, {
    file: 'accordions/faq',
    shows: '`RevealAccordion` makes a whole accordion from a list, here with the optional stylesheet.',
    tryThis: 'Move with the arrow keys. The Controls tab has its modes, its looks and its skeleton.',
    describedBy: 'RevealAccordionProps',
    args: {
      multiple: false,
      collapsible: true,
      arrowKeys: true,
      loading: false,
      disabled: false,
      'data-variant': 'list',
      'data-size': 'normal',
    },
    controls: { 'data-variant': choice('list', 'card'), 'data-size': choice('normal', 'large', 'full-bleed') },
  }),
  name: 'FAQ',
}

export const FromRadix = story(FromRadixExample, {
  file: 'accordions/from-radix',
  shows: 'Radix’s parts, props and keyframes, imported from `reveal-hooks/radix`.',
  tryThis: 'Open an item, move with the arrow keys, and read the Code tab.',
})

export const Checkout = story(CheckoutExample, {
  file: 'accordions/checkout',
  shows: 'A controlled group with one step always open. A finished step shows its answer, and a later one waits.',
  tryThis: 'Continue with an empty field, go back to change an answer, and place the order.',
})

export const NestedSettings = story(NestedSettingsExample, {
  file: 'accordions/nested-settings',
  shows: 'An accordion in an accordion, with a badge in the heading and a button beside it.',
  tryThis: 'Turn a channel off and press Done, which closes the outer section.',
})

export const Horizontal = story(HorizontalExample, {
  file: 'accordions/horizontal',
  shows: 'A horizontal group animates width, and moves by the left and right arrows.',
  tryThis: 'Open another season.',
  describedBy: 'RevealAccordionProps',
  args: { dir: 'ltr' },
  controls: { dir: choice('ltr', 'rtl') },
})

export const RightToLeft = story(HorizontalExample, {
  file: 'accordions/horizontal',
  shows: 'The horizontal group, mirrored for Arabic.',
  tryThis: 'Focus the first season, and press the left arrow to reach the next.',
  describedBy: 'RevealAccordionProps',
  args: { dir: 'rtl' },
  controls: { dir: choice('ltr', 'rtl') },
})

export const ExpandAll = story(ExpandAllExample, {
  file: 'accordions/toolbar',
  shows: 'A toolbar drives and counts 200 panels from outside, through a shared store.',
  tryThis: 'Expand all. Only the panels in sight animate, and the rest are open at once.',
})

export const PhoneAndDesktop = story(Responsive, {
  file: 'accordions/responsive',
  shows: '`Show` and `Hide` give an accordion on a phone, and plain sections from 768 px.',
  tryThis: 'Narrow the window, or pick a phone in the toolbar’s viewport menu.',
})

export const InTheUrl = {
  ...story(InTheUrlExample, {
    file: 'accordions/in-the-url',
    shows: 'A controlled group that keeps its open items in the address.',
    tryThis: 'Open two or three, then reload the page, or go Back.',
  }),
  name: 'In the URL',
  render: () => <InTheUrlExample page={window.parent} />,
}

export const TableRows = story(Table, {
  file: 'accordions/table',
  shows: 'Rows that expand in a real table, from the hooks.',
  tryThis: 'Open several orders.',
})

export const FourWays = story(FourWaysExample, {
  file: 'accordions/four-ways',
  shows: 'The same markup with no animation, a CSS transition, keyframes and a driver of your own.',
  tryThis: 'Open each, and click again before it has finished.',
})
