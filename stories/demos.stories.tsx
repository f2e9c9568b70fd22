import { DeliveryFromComponents as DeliveryFromComponentsExample } from './demos/delivery-components'
import { DeliveryFromHooks as DeliveryFromHooksExample } from './demos/delivery-hooks'
import { EditorFromComponents as EditorFromComponentsExample } from './demos/editor-components'
import { EditorFromHooks as EditorFromHooksExample } from './demos/editor-hooks'
import { PlansFromComponents as PlansFromComponentsExample } from './demos/plans-components'
import { PlansFromHooks as PlansFromHooksExample } from './demos/plans-hooks'
import { story } from './support/story'

export default { title: 'Demos' }

export const EditorFromComponents = story(EditorFromComponentsExample, {
  file: 'demos/editor-components',
  shows:
    'Rows that are edited in place, with `RevealPanel` and `RevealForm`. A draft, a save and an error all outlast the form.',
  tryThis: 'Type a name, then edit another row and come back. Save a name that is taken, add a row, and delete one.',
})

export const EditorFromHooks = story(EditorFromHooksExample, {
  file: 'demos/editor-hooks',
  shows: 'Rows that are edited in place, with `useReveal` and `useRevealEditor` on your own markup.',
  tryThis: 'Type a name, then edit another row and come back. Save a name that is taken, add a row, and delete one.',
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
