// A form with an action can be submitted before hydration, and then its HTML is all that there is.
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { RevealForm, RevealPanel, useReveal } from 'reveal-hooks'
import { marks, Row } from '../support/editor'
import { $ } from '../support/fixtures'
import { control, panel, textOf } from '../support/form'
import { click, rest, run, typeIn } from '../support/user'

const box = (name) => <input type="checkbox" name={name} defaultChecked />

const section = (content, props) => (
  <RevealPanel content={content} {...props}>
    <RevealPanel.Trigger>Advanced</RevealPanel.Trigger>
  </RevealPanel>
)

function OwnSection({ children }) {
  const reveal = useReveal()
  return reveal.isMounted && <div {...reveal.getContentProps()}>{children}</div>
}

function serve(extra) {
  const onSave = vi.fn()
  const ui = <Row {...{ panel, extra, onSave }} />
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(ui)
  onTestFinished(() => container.remove())
  return {
    names: () => [...new FormData($('a-form')).keys()],
    sent: () => onSave.mock.calls.map(([fields]) => textOf(fields)),
    async hydrate() {
      const root = await run(() => hydrateRoot(container, ui))
      onTestFinished(() => run(() => root.unmount()))
      await rest()
    },
  }
}

test.each([
  ['a closed section', section(box('vip'))],
  ['one that is kept only after it has opened', section(box('vip'), { keepMounted: 'after-open' })],
  ['a section in a section', section(section(box('vip')))],
  ['a section made with the hook', <OwnSection key="own">{box('vip')}</OwnSection>],
])('the fields of %s are sent before hydration, and after it', async (_, extra) => {
  const { names, sent, hydrate } = serve(extra)
  expect(names()).toEqual(['name', 'vip'])
  const served = control('vip')
  expect(served.closest('[hidden]')).not.toBeNull()

  await hydrate()
  expect(marks()).toBe('')
  expect(control('vip')).toBe(served)
  await typeIn(control('name'), '!')
  await click('a-save')
  expect(sent()).toEqual(['name=old! vip=on'])
})

test('a section that opts out, or is beside a value, is left out', () => {
  const optedOut = section(box('vip'), { keepMounted: false })
  expect(renderToString(<Row panel={panel} extra={optedOut} />)).not.toContain('vip')
  expect(renderToString(<Row panel={panel} value={{ name: '' }} extra={section(box('vip'))} />)).not.toContain('vip')
})

test("the fields of a closed editor inside the form are never sent as the form's own", async () => {
  const inner = (
    <RevealForm as="div" onSave={() => {}}>
      <input name="name" data-testid="inner" defaultValue="inner" />
    </RevealForm>
  )
  const { names, sent, hydrate } = serve(section(inner))
  expect(names()).toEqual(['name'])

  await hydrate()
  expect($('inner').value).toBe('inner')
  await typeIn($('a-field'), '!')
  await click('a-save')
  expect(sent()).toEqual(['name=old!'])
})
