import { RenderCount as RenderCountExample } from './scale/render-count'
import { VirtualRows as VirtualRowsExample } from './scale/virtual-rows'
import { propsOf, story } from './support/story'

export default { title: 'Scale', argTypes: propsOf('UseRevealGroupOptions') }

export const VirtualRows = story(VirtualRowsExample, 'scale/virtual-rows')
// Checking 10,000 rows with axe takes minutes, so here it waits to be asked.
export const RenderCount = {
  ...story(RenderCountExample, 'scale/render-count', { count: 10_000 }),
  globals: { a11y: { manual: true } },
}
