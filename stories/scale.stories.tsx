import { RenderCount as RenderCountExample } from './scale/render-count'
import { VirtualRows as VirtualRowsExample } from './scale/virtual-rows'
import { propsOf, story } from './support/story'

export default { title: 'Scale', argTypes: propsOf('UseRevealGroupOptions') }

export const VirtualRows = story(VirtualRowsExample, 'scale/virtual-rows')
export const RenderCount = story(RenderCountExample, 'scale/render-count', { count: 10_000 })
