// Each feature that some supported browser or test DOM lacks is taken away, and a whole page has to work without it.
import { useRef } from 'react'
import { RevealForm, RevealGroup, RevealPanel, RevealSave } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { emulateMedia, frames, heightOf, isChromium, mount, settled, until } from '../support/browser'
import { $, Block, content, openNames, trigger } from '../support/fixtures'

function remove(owner, name) {
  let holder = owner
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder)
  if (!holder) return
  const descriptor = Object.getOwnPropertyDescriptor(holder, name)
  delete holder[name]
  onTestFinished(() => Object.defineProperty(holder, name, descriptor))
}

const element = HTMLElement.prototype
const TAKE_AWAY = {
  'hidden="until-found"': () => remove(element, 'onbeforematch'),
  adoptedStyleSheets: () => remove(document, 'adoptedStyleSheets'),
  "FormData's submitter": () =>
    vi.stubGlobal('FormData', new Proxy(FormData, { construct: (Real, args) => new Real(...args.slice(0, 1)) })),
  ...Object.fromEntries(
    Object.entries({
      animate: element,
      checkVisibility: element,
      getAnimations: element,
      inert: element,
      scrollIntoView: element,
      CSS: window,
      DataTransfer: window,
      matchMedia: window,
      MutationObserver: window,
      ResizeObserver: window,
      visualViewport: window,
    }).map(([name, owner]) => [name, () => remove(owner, name)]),
  ),
}

function Page({ onSave }) {
  const dialog = useRef()
  const confirm = (open) =>
    open ||
    new Promise((resolve) => {
      dialog.current.addEventListener('close', resolve, { once: true })
      dialog.current.showModal()
    })
  const panel = (name, props) => (
    <RevealPanel value={name} contentProps={{ 'data-testid': `${name}-content`, style: { padding: 9 } }} {...props}>
      <RevealPanel.Trigger data-testid={`${name}-trigger`}>{name}</RevealPanel.Trigger>
    </RevealPanel>
  )
  const form = (
    <RevealForm onSave={onSave}>
      <input name="name" data-testid="name" />
      <RevealSave name="intent" value="publish" data-testid="save" />
    </RevealForm>
  )
  const link = (
    <>
      <Block height={200} />
      <a href="#end" data-testid="end">
        The end of the review
      </a>
    </>
  )
  return (
    <RevealGroup>
      {panel('a', { findable: true, content: <input required id="field" data-testid="field" /> })}
      {panel('b', {
        content: form,
        focusOnOpen: true,
        scrollOnOpen: true,
        restoreScrollOnClose: true,
        magicMotion: true,
      })}
      {panel('c', { peek: '2em', content: link })}
      {panel('d', {
        animate: 'css',
        content: <input data-testid="asked" />,
        closeOnEscape: true,
        onBeforeChange: confirm,
      })}
      <dialog ref={dialog} data-testid="dialog" />
    </RevealGroup>
  )
}

afterEach(() => history.replaceState(null, '', location.href.split('#')[0]))

test.each(Object.keys(TAKE_AWAY))('without %s', async (feature) => {
  TAKE_AWAY[feature]()
  const onSave = vi.fn()
  mount(<Page onSave={onSave} />)
  await frames(2)
  expect([heightOf(content()), $('c-trigger').dataset.fits]).toEqual([0, undefined])
  // An engine that does not know the value shows what is inside a displayed box.
  if (feature.includes('until-found')) expect(getComputedStyle(content()).display).toBe('none')

  $('field').reportValidity()
  expect([openNames(), document.activeElement]).toEqual([['a'], $('field')])

  trigger('b').click()
  await until(() => $('name') && document.activeElement === $('name'))
  await settled()
  await userEvent.keyboard('Dock{Enter}')
  await until(() => !content('b'))
  expect(Object.fromEntries(onSave.mock.calls[0][0])).toEqual({ name: 'Dock', intent: 'publish' })

  $('end').focus()
  await until(() => openNames()[0] === 'c')
  location.hash = 'field'
  await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }))
  expect(openNames()).toEqual(['a'])

  trigger('d').click()
  await settled()
  $('asked').focus()
  await userEvent.keyboard('{Escape}')
  await vi.waitFor(() => expect($('dialog').open).toBe(true), 4000)
  $('dialog').close()
  await vi.waitFor(
    () => expect([content('d'), document.activeElement.dataset.testid]).toEqual([null, 'd-trigger']),
    4000,
  )

  if (!isChromium) return
  await emulateMedia({ media: 'print' })
  expect(heightOf($('field'))).toBeGreaterThan(0)
  expect(heightOf(content())).toBeGreaterThan(18)
})
