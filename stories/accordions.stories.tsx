import { Checkout as CheckoutExample } from './accordions/checkout'
import { Faq as FaqExample } from './accordions/faq'
import { FourWays as FourWaysExample } from './accordions/four-ways'
import { Horizontal as HorizontalExample } from './accordions/horizontal'
import { InTheUrl as InTheUrlExample } from './accordions/in-the-url'
import { NestedSettings as NestedSettingsExample } from './accordions/nested-settings'
import { Responsive } from './accordions/responsive'
import { Table } from './accordions/table'
import { ExpandAll as ExpandAllExample } from './accordions/toolbar'
import { propsOf, story } from './support/story'

export default { title: 'Accordions', argTypes: propsOf('RevealAccordionProps') }

export const Faq = {
  ...story(FaqExample, 'accordions/faq', {
    multiple: false,
    collapsible: true,
    arrowKeys: true,
    loading: false,
    disabled: false,
  }),
  argTypes: {
    'data-variant': { control: 'inline-radio', options: ['list', 'card'] },
    'data-size': { control: 'inline-radio', options: ['normal', 'large', 'full-bleed'] },
  },
}
export const Checkout = story(CheckoutExample, 'accordions/checkout')
export const NestedSettings = story(NestedSettingsExample, 'accordions/nested-settings')
export const Horizontal = story(HorizontalExample, 'accordions/horizontal', { dir: 'ltr' })
export const RightToLeft = story(HorizontalExample, 'accordions/horizontal', { dir: 'rtl' })
export const ExpandAll = story(ExpandAllExample, 'accordions/toolbar')
export const PhoneAndDesktop = story(Responsive, 'accordions/responsive')
export const InTheUrl = story(InTheUrlExample, 'accordions/in-the-url')
export const TableRows = story(Table, 'accordions/table')
export const FourWays = story(FourWaysExample, 'accordions/four-ways')
