import { virtual } from '@guidepup/virtual-screen-reader'
import { RevealAccordion } from 'reveal-hooks'
import { mount, settled, until } from '../support/browser'
import { Row } from '../support/editor'
import { $, deferred, trigger } from '../support/fixtures'

async function listenTo(container) {
  await virtual.start({ container })
  onTestFinished(() => virtual.stop())
}

/** What is said on the way from the top to the bottom. */
async function readAll(container) {
  await listenTo(container)
  const phrases = [await virtual.lastSpokenPhrase()]
  for (let i = 0; i < 40; i++) {
    await virtual.next()
    const phrase = await virtual.lastSpokenPhrase()
    if (phrase === phrases[0]) break
    phrases.push(phrase)
  }
  await virtual.stop()
  return phrases.join(' | ')
}

test('the editor has names and states, and a failed save is one alert', async () => {
  const onSave = deferred()
  const { container } = mount(
    <Row name="Profile" onSave={onSave} panel={{ keepMounted: true }}>
      <input name="name" aria-label="Name" defaultValue="Storefront" />
    </Row>,
  )
  expect(await readAll(container)).toMatch(/^button, Profile, [^|]*not expanded$/)
  trigger('Profile').click()
  await settled()
  expect(await readAll(container)).toMatch(
    /^button, Profile, .*(?<!not )expanded \| region, Profile .*textbox, Name, Storefront \| button, Save \| button, Cancel/,
  )
  $('Profile-save').click()
  await settled()
  expect(await readAll(container)).toMatch(/button, Save, (busy, disabled|disabled, busy)/)
  onSave.calls[0].reject(new Error('No network.'))
  await until(() => $('Profile-error'))
  expect((await readAll(container)).match(/(?<!end of )alert[^|]*\| No network\./g)).toHaveLength(1)
})

test('loading is announced as it starts, with no need to go and read it', async () => {
  const { container, render } = mount(<RevealAccordion items={[]} />)
  await listenTo(container)
  render(<RevealAccordion items={[]} loading loadingLabel="Fetching" />)
  await until(async () => (await virtual.spokenPhraseLog()).includes('polite: Fetching'))
  expect(container.querySelector('[role=status]').closest('[aria-busy]').getAttribute('aria-busy')).toBe('false')
})

test('the accordion says that it is loading, and then has headings, states and a named group', async () => {
  const items = [
    { value: 'a', label: 'Shipping', content: 'Within a day.' },
    { value: 'b', label: 'Returns', content: 'Free.', disabled: true },
  ]
  const ui = (loading) => (
    <RevealAccordion items={items} defaultValue={['a']} loading={loading} loadingLabel="Fetching" />
  )
  const { container, render } = mount(ui(true))
  expect(await readAll(container)).toMatch(/status, Fetching/)
  render(ui(false))
  const said = await readAll(container)
  expect(said).toMatch(
    /heading, Shipping, level 3.*button, Shipping, .*(?<!not )expanded.*group, Shipping \| Within a day\./,
  )
  expect(said).toMatch(/button, Returns, .*disabled.*not expanded/)
  expect(said).not.toMatch(/Free|Fetching/)
})
