import { useState } from 'react'
import { RevealGroup, slide, useRevealEditor, useRevealPanelState } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled, sleep, until } from '../support/browser'
import { field, Row } from '../support/editor'
import { $, api, phase, trigger } from '../support/fixtures'
import { DIALOGS, PICKERS } from './layers'

const active = () => document.activeElement
const isPicking = () => $('picker').ariaExpanded === 'true'
async function pressEscape() {
  await userEvent.keyboard('{Escape}')
  await sleep(30)
  await settled()
}

function Layer({ Dialog, name, children }) {
  const [isOpen, setOpen] = useState(false)
  api[name] = () => setOpen(true)
  return (
    <Dialog isOpen={isOpen} onClose={() => setOpen(false)}>
      <button type="button" data-testid={name}>
        Help
      </button>
      {children}
    </Dialog>
  )
}

async function openLayer(name) {
  api[name]()
  await until(() => $(name))
  await frames(3)
  $(name).focus()
}

async function showInDialog(Dialog, row) {
  mount(
    <Layer Dialog={Dialog} name="outer">
      {row}
    </Layer>,
  )
  await openLayer('outer')
  trigger().click()
  await settled()
}

const panel = { animate: slide({ durationMs: 40 }), focusOnOpen: true }

describe.each(Object.entries(DIALOGS))('with a dialog of %s', (library, Dialog) => {
  test("Escape in a panel inside it is the panel's, also when refused or vetoed, and the next is the dialog's", async () => {
    const onBeforeChange = vi.fn()
    const onKeyDown = vi.fn()
    await showInDialog(Dialog, <Row panel={{ ...panel, onBeforeChange }} onKeyDown={onKeyDown} />)
    onBeforeChange.mockReturnValueOnce(false)
    await pressEscape()
    onKeyDown.mockImplementationOnce((event) => event.key === 'Escape' && event.preventDefault())
    await pressEscape()
    expect([phase(), active()]).toEqual(['open', field()])
    await pressEscape()
    expect([phase(), active()]).toEqual(['closed', trigger()])
    await pressEscape()
    await until(() => !$('outer'))
  })

  // With or without a panel, a native modal makes a portal inert, and Radix's takes focus back from Base UI's picker.
  const worksInside = ([name]) =>
    library === 'native' ? name === 'Headless UI' : `${library} ${name}` !== 'Radix Base UI'
  test.each(Object.entries(PICKERS).filter(worksInside))(
    'a picker of %s in the panel takes focus as its first field, and Escape before the panel',
    async (_, Picker) => {
      await showInDialog(
        Dialog,
        <Row panel={panel}>
          <Picker />
          <input />
        </Row>,
      )
      expect(active()).toBe($('picker'))
      await userEvent.keyboard('{ArrowDown}')
      await until(isPicking)
      await frames(4)
      await pressEscape()
      await until(() => !isPicking())
      expect(phase()).toBe('open')
      await frames(3)
      $('picker').focus()
      await pressEscape()
      expect([phase(), !!$('outer')]).toEqual(['closed', true])
    },
  )

  test.each(['on the page', 'in one of its kind'])('inside a panel %s, it takes Escape first', async (where) => {
    const row = (
      <Row panel={panel}>
        <input data-testid="a-field" />
        <Layer Dialog={Dialog} name="inner" />
      </Row>
    )
    if (where !== 'on the page') await showInDialog(Dialog, row)
    else {
      mount(row)
      trigger().click()
      await settled()
    }
    // Native dialogs that open with no act of the user's between them close together.
    await userEvent.keyboard('x')
    await openLayer('inner')
    await pressEscape()
    await until(() => !$('inner'))
    expect(phase()).toBe('open')
  })

  test('as the question before a row is deleted, it leaves focus on the next row', async () => {
    function List() {
      const [names, setNames] = useState(['a', 'b'])
      const [isOpen, setOpen] = useState(false)
      const remove = () => setOpen(false) ?? setNames(['b'])
      const ask = <button type="button" data-testid="ask" onClick={() => setOpen(true)} />
      return (
        <RevealGroup defaultValue={['a']}>
          {names.map((name) => (
            <Row key={name} name={name}>
              {ask}
            </Row>
          ))}
          <Dialog isOpen={isOpen} onClose={() => {}}>
            <button type="button" data-testid="yes" onClick={remove} />
          </Dialog>
        </RevealGroup>
      )
    }
    mount(<List />)
    for (const name of ['ask', 'yes']) {
      await until(() => $(name))
      await frames(3)
      $(name).focus()
      await userEvent.keyboard('{Enter}')
    }
    await until(() => active() === trigger('b'))
  })

  function Question() {
    const { isAsking, discard, keepEditing } = useRevealEditor(useRevealPanelState())
    return (
      <Dialog isOpen={isAsking} onClose={keepEditing}>
        <button type="button" data-testid="keep" onClick={keepEditing}>
          Keep
        </button>
        <button type="button" data-testid="drop" onClick={discard}>
          Discard
        </button>
      </Dialog>
    )
  }

  test.each([false, slide({ durationMs: 40 })])(
    'as the question about a draft, it leaves focus where the user goes on (%#)',
    async (animate) => {
      const row = (name) => <Row name={name} whenDirty="ask" panel={{ ...panel, animate }} bottom={<Question />} />
      mount(
        <RevealGroup>
          {row('a')}
          {row('b')}
        </RevealGroup>,
      )
      async function answer(request, choice, expected) {
        await request()
        await until(() => $(choice))
        await frames(3)
        await userEvent.click($(choice))
        await until(() => !$(choice) && active() === expected())
        await sleep(100)
        expect(active()).toBe(expected())
      }
      const switchRows = () => userEvent.click(trigger('b'))
      await userEvent.click(trigger('a'))
      await userEvent.keyboard('x')
      await answer(switchRows, 'keep', () => field('a'))
      await answer(switchRows, 'drop', () => field('b'))
      await userEvent.keyboard('x')
      await answer(
        () => userEvent.keyboard('{Escape}'),
        'drop',
        () => trigger('b'),
      )
    },
  )
})
