// The registry's accordion does what Base UI's own does.
import { Accordion as Base } from '@base-ui/react/accordion'
import { userEvent } from 'vitest/browser'
import * as Ours from '../../registry/accordion'
import { mount, settled } from '../support/browser'
import { $, openNames, trigger } from '../support/fixtures'

const BaseTrigger = (props) => (
  <Base.Header>
    <Base.Trigger {...props} />
  </Base.Header>
)

describe.each([
  ['Base UI', Base.Root, Base.Item, BaseTrigger, Base.Panel],
  ['the registry', Ours.Accordion, Ours.AccordionItem, Ours.AccordionTrigger, Ours.AccordionContent],
])('in %s', (_, Root, Item, Trigger, Content) => {
  function start(triggerProps) {
    const heard = []
    const hear =
      (name) =>
      (value, { reason }) =>
        heard.push(`${name} ${value} ${reason}`)
    mount(
      <Root defaultValue={['a']} onValueChange={hear('root')} data-testid="root">
        {['a', 'b'].map((name) => (
          <Item key={name} value={name} onOpenChange={hear(name)}>
            <Trigger data-testid={`${name}-trigger`} {...triggerProps}>
              {name}
            </Trigger>
            <Content>Text</Content>
          </Item>
        ))}
      </Root>,
    )
    return heard
  }

  test.each([
    ['preventBaseUIHandler', ['a']],
    ['preventDefault', ['b']],
  ])('after %s() in a click, %j is open', async (method, names) => {
    start({ onClick: (event) => event[method]() })
    await userEvent.click(trigger('b'))
    await settled()
    expect(openNames()).toEqual(names)
  })

  test('a press is told to its own item and the root, with its reason', async () => {
    const heard = start()
    await userEvent.click(trigger('b'))
    await settled()
    expect(heard.toSorted()).toEqual(['b true trigger-press', 'root b trigger-press'])
  })

  test('every part has the orientation', () => {
    start()
    const parts = [$('root'), ...$('root').querySelectorAll(':not(svg,path)')]
    expect(parts.map(({ dataset }) => dataset.orientation)).toEqual(Array(8).fill('vertical'))
  })
})
