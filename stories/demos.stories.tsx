import { Contacts as ContactsExample } from './contacts/contacts'
import { DeliveryFromComponents as DeliveryFromComponentsExample } from './demos/delivery-components'
import { DeliveryFromHooks as DeliveryFromHooksExample } from './demos/delivery-hooks'
import { PlansFromComponents as PlansFromComponentsExample } from './demos/plans-components'
import { PlansFromHooks as PlansFromHooksExample } from './demos/plans-hooks'
import { story } from './support/story'

export default { title: 'Demos' }

export const Contacts = story(ContactsExample, {
  file: 'contacts/contacts',
  shows: 'A page to copy: rows that are edited in place, with Base UI’s widgets, zod, React Router and TanStack Query.',
  tryThis:
    'Edit a row, and do your best to lose it: turn the page, go to Follow-ups, reload. Then make the server slow, failing, or shared with a colleague.',
})

export const PlansFromComponents = story(PlansFromComponentsExample, {
  file: 'demos/plans-components',
  shows: 'A chooser in a `RevealGroup`. Each price stays in sight while its comparison is open.',
  tryThis: 'Compare two plans in turn, and choose one. Focus returns to its button.',
})

export const PlansFromHooks = story(PlansFromHooksExample, {
  file: 'demos/plans-hooks',
  shows: 'A chooser with `useRevealGroup`. Each price stays in sight while its comparison is open.',
  tryThis: 'Compare two plans in turn, and choose one. Focus returns to its button.',
})

export const DeliveryFromComponents = story(DeliveryFromComponentsExample, {
  file: 'demos/delivery-components',
  shows: 'One `RevealPanel` inside another, and a close that propagates to both.',
  tryThis:
    'Change, then Use another, and enter an address: both levels close. Escape goes back one level, and keeps what you typed.',
})

export const DeliveryFromHooks = story(DeliveryFromHooksExample, {
  file: 'demos/delivery-hooks',
  shows: 'One `useReveal` inside another, and a close that propagates to both.',
  tryThis:
    'Change, then Use another, and enter an address: both levels close. Escape goes back one level, and keeps what you typed.',
})
