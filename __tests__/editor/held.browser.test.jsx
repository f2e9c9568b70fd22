// A form that is held out of sight, beside one that is open.
import { RevealGroup } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount } from '../support/browser'
import { editors, field, KINDS, marks, Row, warnsOnLeaving } from '../support/editor'
import { $, Item } from '../support/fixtures'
import { control, hydrate, panel, reopen, toggle, typeIn } from '../support/plain'

const still = { animate: false }

describe('when rows repeat an id', () => {
  const row = (name, panel = still) => (
    <Row {...{ name, panel }}>
      <label htmlFor="vip" data-testid={`${name}-label`}>
        VIP
      </label>
      <input type="checkbox" id="vip" name="vip" data-testid={`${name}-box`} />
    </Row>
  )
  const ticks = () => ['a', 'b'].map((name) => $(`${name}-box`).checked)

  test("a label works the open row's control, and the first gets its id back", async () => {
    mount(
      <RevealGroup defaultValue={['a']}>
        {row('a')}
        {row('b')}
      </RevealGroup>,
    )
    await userEvent.click($('a-label'))
    await toggle('b')
    await userEvent.click($('b-label'))
    expect(ticks()).toEqual([true, true])
    await expect.element($('b-box')).toHaveAccessibleName('VIP')
    await toggle('a')
    await userEvent.click($('a-label'))
    expect(ticks()).toEqual([false, true])
  })

  test('so it does when a parent has closed over the first', async () => {
    mount(
      <>
        <Item name="outer" defaultOpen {...still}>
          {row('a', panel)}
        </Item>
        {row('b')}
      </>,
    )
    await userEvent.click($('a-label'))
    await toggle('outer')
    await toggle('b')
    await userEvent.click($('b-label'))
    expect(ticks()).toEqual([true, true])
  })
})

test.each(['form', 'div'])('the radio buttons of two open rows are two groups, in a %s', async (as) => {
  const onSave = vi.fn()
  const rows = ['a', 'b'].map((name) => (
    <Row key={name} {...{ name, as, panel, onSave }}>
      {['s', 'm'].map((size) => (
        <input
          key={size}
          type="radio"
          name="size"
          value={size}
          defaultChecked={size === 's'}
          data-testid={name + size}
        />
      ))}
    </Row>
  ))
  const { unmount } = mount(rows)
  const chosen = () => [...document.querySelectorAll(':checked')].map((it) => it.dataset.testid)
  await frames(2)
  expect(chosen()).toEqual(['as', 'bs'])
  await userEvent.click($('bm'))
  expect([chosen(), marks('a'), marks('b')]).toEqual([['as', 'bm'], '', 'dirty'])
  await Promise.all([editors.a.save(), editors.b.save()])
  expect(onSave.mock.calls.map(([it]) => it.get('size'))).toEqual(['s', 'm'])
  unmount()
  await frames(1)
  expect(document.forms.length).toBe(0)
})

test('a field that had focus by `autoFocus` gets it again on reopening', async () => {
  mount(
    <Row panel={still}>
      <input name="first" />
      {/* biome-ignore lint/a11y/noAutofocus: it is what is being tested */}
      <input name="second" autoFocus />
    </Row>,
  )
  await toggle()
  await userEvent.keyboard('x')
  await reopen()
  await userEvent.keyboard('y')
  expect(control('second').value).toBe('xy')
})

test('a list box with no choice is clean after hydration', async () => {
  const row = (
    <Row panel={panel}>
      <select name="s" size={3}>
        <option>x</option>
        <option>y</option>
      </select>
    </Row>
  )
  hydrate(row)
  await frames(4)
  expect([warnsOnLeaving(), control('s').value]).toEqual([false, ''])
})

test('a number field that has focus learns of a conflict, though React leaves its default alone', async () => {
  const row = (saved) => (
    <Row panel={panel}>
      <input type="number" name="qty" defaultValue={saved} />
    </Row>
  )
  const { render } = mount(row(1))
  control('qty').focus()
  await userEvent.keyboard('{ArrowUp}')
  render(row(7))
  await frames(2)
  expect([control('qty').value, editors.a.conflicts]).toEqual(['2', ['qty']])
})

test.each(['text', 'number'])('1. and then 5, in a %s field under autosave, is 1.5', async (type) => {
  const sent = []
  const row = (saved) => (
    <Row panel={panel} autoSaveMs={10} onSave={onSave}>
      <input type={type} step="any" name="qty" defaultValue={saved} />
    </Row>
  )
  function onSave(data) {
    sent.push(Number(data.get('qty')))
    render(row(sent.at(-1)))
  }
  const { render } = mount(row(''))
  control('qty').focus()
  for (const key of '1.5') {
    await userEvent.keyboard(key)
    await frames(6)
  }
  await expect.poll(() => sent.at(-1)).toBe(1.5)
})

describe.each(KINDS)('with %s, a cell that is mounted again while the user types', (_, kind) => {
  test.each([
    ['in a group', RevealGroup],
    ['in none', ({ children }) => children],
  ])('%s has focus again, with its caret', async (_, Around) => {
    const ui = (key) => (
      <Around>
        <Row key={key} {...kind()} panel={{ animate: false }} />
        <Row name="b" />
      </Around>
    )
    const { render } = mount(ui(1))
    await toggle()
    await typeIn(field(), '{ArrowLeft}1')
    render(ui(2))
    await frames(3)
    await userEvent.keyboard('2 3')
    expect([field().value, document.activeElement]).toEqual(['ol12 3d', field()])
  })
})
