// The rules of plain fields that need a real browser. The others are in plain-rules.test.jsx.
import { Suspense, useEffect, useState } from 'react'
import { createRevealGroupStore, RevealGroup, slide, useReveal, useRevealEditor } from 'reveal-hooks'
import { Collapsible } from 'reveal-hooks/radix'
import { userEvent } from 'vitest/browser'
import { frames, isChromium, mount, until } from '../support/browser'
import { countWork } from '../support/count-work'
import { Counter } from '../support/counter'
import { editors, field, marks, PagedRow, Row, warnsOnLeaving } from '../support/editor'
import { $, Item, phase, Suspend, takeLogs, trigger } from '../support/fixtures'
import {
  choose,
  control,
  data,
  hydrate,
  options,
  panel,
  remount,
  reopen,
  textOf,
  toggle,
  typeIn,
} from '../support/plain'

async function click(id) {
  await userEvent.click($(id))
  await frames(2)
}

async function show(children, props) {
  const onSave = vi.fn()
  const ui = (next, more) => (
    <PagedRow {...{ panel, onSave }} {...props} {...more}>
      {next}
    </PagedRow>
  )
  const { render } = mount(ui(children))
  await frames(2)
  return {
    sent: () => onSave.mock.calls.map(([it]) => textOf(it)),
    async update(next, more) {
      render(ui(next, more))
      await frames(2)
    },
  }
}

describe('the draft is whatever the form would submit', () => {
  test('a field in another cell, tied to the form by its id', async () => {
    const onSave = vi.fn()
    function Cells() {
      const reveal = useReveal(panel)
      editors.a = useRevealEditor(reveal, { onSave })
      return (
        <div {...reveal.getRootProps({ 'data-testid': 'a' })}>
          <button {...reveal.getTriggerProps({ 'data-testid': 'a-trigger' })} />
          {reveal.isMounted && <form {...editors.a.getFormProps({ id: 'row' })} />}
          {reveal.isMounted && <input form="row" name="name" defaultValue="old" />}
        </div>
      )
    }
    mount(<Cells />)
    await typeIn(control('name'), 'er')
    expect(marks()).toBe('dirty')
    await reopen()
    expect(control('name').value).toBe('older')
    await editors.a.save()
    expect(textOf(onSave.mock.calls[0][0])).toBe('name=older')
  })

  test('a form-associated custom element', async () => {
    class Stars extends HTMLElement {
      static formAssociated = true
      internals = this.attachInternals()
      connectedCallback() {
        this.internals.setFormValue('1')
        this.onclick = () => this.internals.setFormValue('5')
      }
    }
    if (!customElements.get('x-stars')) customElements.define('x-stars', Stars)
    const { sent } = await show(
      <x-stars name="stars" data-testid="stars">
        Rate
      </x-stars>,
    )
    expect(marks()).toBe('')
    await click('stars')
    await until(() => marks() === 'dirty')
    await reopen()
    await click('a-save')
    expect(sent()).toEqual(['stars=5'])
  })

  test.each([
    'tagName',
    'elements',
    'id',
    'parentElement',
    'contains',
    'parentNode',
    'querySelectorAll',
    'requestSubmit',
  ])('a field named %s hides nothing', async (name) => {
    const { sent } = await show(
      <>
        <input name={name} />
        <input type="hidden" name="token" value="t" />
      </>,
    )
    await typeIn(control(name), 'x{Enter}')
    await until(() => sent().length)
    expect(sent()).toEqual([`${name}=x token=t`])
  })
})

describe('an edit is a change that the user caused', () => {
  test('what the browser tidies is none, at hydration or after a reset', async () => {
    const row = (
      <Row panel={panel}>
        <textarea name="notes" defaultValue={'one\r\ntwo'} />
        <input type="color" name="colour" defaultValue="#FF0000" />
        <input type="range" name="level" />
        <input type="email" name="email" defaultValue=" a@example.com " />
      </Row>
    )
    hydrate(row)
    await frames(4)
    takeLogs()
    expect(warnsOnLeaving()).toBe(false)
    await typeIn(control('notes'), '!')
    expect(marks()).toBe('dirty')
    $('a-form').reset()
    await frames(3)
    expect([marks(), warnsOnLeaving()]).toEqual(['', false])
  })

  test.runIf(isChromium)('half a date is one', async () => {
    await show(<input type="date" name="day" />, { whenDirty: 'ask' })
    control('day').focus()
    await userEvent.keyboard('12')
    await toggle()
    expect([editors.a.isAsking, phase()]).toEqual([true, 'open'])
  })
})

describe('a form that is held', () => {
  test('an invalid edit in a nested panel that is closed refuses the save, and opens that panel', async () => {
    const { sent } = await show(
      <Item name="b" defaultOpen animate={false}>
        <input name="code" pattern="[a-z]*" />
      </Item>,
    )
    await typeIn(control('code'), '1')
    for (const save of [() => click('a-save'), () => editors.a.save()]) {
      await toggle('b')
      await reopen()
      await save()
      await until(() => document.activeElement === control('code'))
      expect([sent(), phase('b')]).toEqual([[], 'open'])
    }
  })

  test('a dirty editor in a closed item of the Radix entry is out of sight', async () => {
    mount(
      <Collapsible.Root defaultOpen>
        <Collapsible.Trigger data-testid="outer-trigger" />
        <Collapsible.Content>
          <Row panel={panel} />
        </Collapsible.Content>
      </Collapsible.Root>,
    )
    await typeIn(field(), 'er')
    await toggle('outer')
    expect([field().value, field().checkVisibility()]).toEqual(['older', false])
  })
})

describe('a finished form starts afresh', () => {
  test('at once, if it is opened again while it closes, and with focus in the new field', async () => {
    const slow = { defaultOpen: true, focusOnOpen: true, animate: slide({ durationMs: 20_000 }) }
    await show(
      <>
        <input name="name" />
        <Counter />
      </>,
      { panel: slow },
    )
    await click('more')
    await click('a-discard')
    trigger().click()
    await frames(3)
    expect([data(), marks(), document.activeElement]).toEqual(['name= count=0', '', control('name')])
  })

  test('in a panel that cannot close, where Cancel keeps its focus', async () => {
    await show(<Counter />, { panel: { open: true } })
    await click('more')
    $('a-discard').focus()
    await userEvent.keyboard('{Enter}')
    await until(() => data() === 'count=0' && document.activeElement === $('a-discard'))
    expect(marks()).toBe('')
  })

  test('a draft that is discarded while Suspense hides its form stays discarded', async () => {
    const ui = (isHidden) => (
      <Suspense>
        <Row panel={{ open: true }} />
        <Suspend when={isHidden} />
      </Suspense>
    )
    const { render } = mount(ui(false))
    await typeIn(field(), 'er')
    render(ui(true))
    await frames(2)
    editors.a.discard()
    render(ui(false))
    await until(() => field().checkVisibility())
    await frames(2)
    expect([field().value, marks()]).toEqual(['old', ''])
  })
})

describe('a field that comes back', () => {
  function ByHandler() {
    const [city, setCity] = useState('Oslo')
    return (
      <>
        <input name="city" value={city} onChange={({ target }) => setCity(target.value)} />
        <select name="country" onChange={() => setCity('')}>
          {options}
        </select>
      </>
    )
  }
  function ByRef() {
    const clear = () => {
      control('city').value = ''
    }
    return (
      <>
        <select name="country" onChange={clear}>
          {options}
        </select>
        <input name="city" defaultValue="Oslo" />
      </>
    )
  }
  function ByEffect() {
    const [country, setCountry] = useState('x')
    const [city, setCity] = useState('Oslo')
    useEffect(() => {
      if (country !== 'x') setCity('')
    }, [country])
    return (
      <>
        <select name="country" value={country} onChange={({ target }) => setCountry(target.value)}>
          {options}
        </select>
        <input name="city" value={city} onChange={({ target }) => setCity(target.value)} />
      </>
    )
  }

  describe.each([ByHandler, ByRef, ByEffect].map((it) => [it.name, it]))('is not cleared %s', (_, Place) => {
    test.each(['Rome', 'Oslo'])('when the city is %s', async (city) => {
      await show(<Place />)
      choose(control('country'), 'y')
      await frames(2)
      await typeIn(control('city'), city)
      await remount()
      await frames(3)
      expect([control('country').value, control('city').value, marks()]).toEqual(['y', city, 'dirty'])
    })
  })

  test('is still too short', async () => {
    const { sent } = await show(<input name="code" minLength={8} />)
    await typeIn(control('code'), 'abc')
    await remount()
    await click('a-save')
    await toggle()
    expect([await editors.a.save(), editors.a.error.code, sent()]).toEqual([false, 'invalid', []])
    await toggle()
    await typeIn(control('code'), 'defgh{Enter}')
    await until(() => sent().length)
  })
})

describe('the work', () => {
  const many = (count) =>
    Array.from({ length: count }, (_, index) => `f${index}`).map((it) => <input key={it} name={it} />)

  test('of a keystroke is one reading of the form', async () => {
    await show(many(200))
    await typeIn(control('f7'), 'ab')
    await frames(2)
    let readings = 0
    $('a-form').addEventListener('formdata', () => readings++)
    await userEvent.keyboard('c')
    await frames(2)
    expect(readings).toBe(1)
  })

  test('of putting fields back grows with their number', async () => {
    async function workFor(count) {
      const group = createRevealGroupStore({ defaultValue: ['a'] })
      const ui = (isAway) => <RevealGroup store={group}>{!isAway && <Row>{many(count)}</Row>}</RevealGroup>
      const { render, unmount } = mount(ui(false))
      await frames(2)
      for (const input of document.querySelectorAll('input')) input.value = 'x'
      render(ui(true))
      await frames(2)
      const work = await countWork(() => {
        render(ui(false))
        return frames(3)
      })
      expect(control(`f${count - 1}`).value).toBe('x')
      editors.a.discard()
      unmount()
      return work
    }
    expect(await workFor(1000)).toBeLessThan(12 * (await workFor(100)))
  })
})
