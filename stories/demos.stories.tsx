import { DeliveryFromComponents as DeliveryFromComponentsExample } from './demos/delivery-components'
import { DeliveryFromHooks as DeliveryFromHooksExample } from './demos/delivery-hooks'
import { EditorFromComponents as EditorFromComponentsExample } from './demos/editor-components'
import { EditorFromHooks as EditorFromHooksExample } from './demos/editor-hooks'
import { PlansFromComponents as PlansFromComponentsExample } from './demos/plans-components'
import { PlansFromHooks as PlansFromHooksExample } from './demos/plans-hooks'
import { propsOf, story } from './support/story'

export default { title: 'Demos', argTypes: propsOf('UseRevealOptions') }

export const EditorFromHooks = story(EditorFromHooksExample, 'demos/editor-hooks')
export const EditorFromComponents = story(EditorFromComponentsExample, 'demos/editor-components')
export const PlansFromHooks = story(PlansFromHooksExample, 'demos/plans-hooks')
export const PlansFromComponents = story(PlansFromComponentsExample, 'demos/plans-components')
export const DeliveryFromHooks = story(DeliveryFromHooksExample, 'demos/delivery-hooks')
export const DeliveryFromComponents = story(DeliveryFromComponentsExample, 'demos/delivery-components')
