import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef, useState } from 'react'
import { RevealGroup, useRevealDrafts } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, until } from '../support/browser'
import { Button } from '../support/counter'
import { editors, marks, Row } from '../support/editor'
import { $, trigger } from '../support/fixtures'
import { attach, choose, control, options, panel, reopen, typeIn } from '../support/plain'

async function retype(name, keys) {
  control(name).focus()
  control(name).select()
  await userEvent.keyboard(`{Backspace}${keys}`)
  await frames(1)
}

/** For the controls whose pickers are the browser's own. */
function pick(name, text) {
  Reflect.set(HTMLInputElement.prototype, 'value', text, control(name))
  control(name).dispatchEvent(new Event('input', { bubbles: true }))
}

const lineOf = (id, qty = 1) => ({ id, sku: id, qty })

const orderOf = (id) => ({
  id,
  name: 'Order',
  note: '',
  discount: 0,
  rating: 1,
  due: '2027-01-01',
  isGift: false,
  extras: ['x'],
  speed: 1,
  country: 'x',
  regions: [],
  scan: null,
  address: { city: 'Oslo', zip: '0150' },
  lines: [lineOf('apples'), lineOf('pears'), lineOf('plums')],
})

function orderFields({ getFieldProps: field, draft, setDraft }) {
  const setLines = (lines) => setDraft({ ...draft, lines })
  return (
    <>
      <input {...field('name')} />
      <textarea {...field('note')} />
      <input {...field('discount', { type: 'number', step: 'any' })} />
      <input {...field('rating', { type: 'range', max: 5 })} />
      <input {...field('due', { type: 'date' })} />
      <input {...field('isGift', { type: 'checkbox' })} />
      {['x', 'y'].map((value) => (
        <input key={value} {...field('extras', { type: 'checkbox', value })} />
      ))}
      {[1, 2].map((value) => (
        <input key={value} {...field('speed', { type: 'radio', value })} />
      ))}
      <select {...field('country')}>{options}</select>
      <select {...field('regions', { multiple: true })}>{options}</select>
      <input {...field('scan', { type: 'file' })} />
      <input {...field('address.city')} />
      <input {...field('address.zip')} />
      {draft.lines.map((line, index) => (
        <div key={line.id}>
          <input {...field(`lines.${index}.sku`)} />
          <input {...field(`lines.${index}.qty`, { type: 'number', step: 'any' })} />
          <Button id={`remove-${line.id}`} onClick={() => setLines(draft.lines.filter((it) => it !== line))} />
          <Button id={`top-${line.id}`} onClick={() => setLines([line, ...draft.lines.filter((it) => it !== line)])} />
        </div>
      ))}
      <Button id="add" onClick={() => setLines([...draft.lines, { id: 'new', sku: '', qty: null }])} />
    </>
  )
}

const shownInForm = () =>
  [...$('a-form').querySelectorAll('[name]')].map((it) => {
    if (it.multiple) return [...it.selectedOptions].map(({ value }) => value)
    return it.files?.[0]?.name ?? (/checkbox|radio/.test(it.type) ? it.checked : it.value)
  })

test('an order is edited in a virtual list beside a colleague, and the server ends with what was shown', async () => {
  const server = {}
  function Orders() {
    const [orders, setOrders] = useState(() =>
      Array.from({ length: 200 }, (_, index) => orderOf(index ? `o${index}` : 'a')),
    )
    const put = async (order) => setOrders((all) => all.map((it) => (it.id === order.id ? order : it)))
    Object.assign(server, { order: orders[0], put })
    const scroller = useRef(null)
    const list = useVirtualizer({
      count: orders.length,
      getScrollElement: () => scroller.current,
      estimateSize: () => 30,
    })
    return (
      <RevealGroup>
        <div ref={scroller} data-testid="scroller" style={{ height: 550, overflow: 'auto' }}>
          <div style={{ height: list.getTotalSize(), position: 'relative' }}>
            {list.getVirtualItems().map(({ index, start }) => (
              <div
                key={index}
                ref={list.measureElement}
                data-index={index}
                style={{ position: 'absolute', top: start, minHeight: 30 }}
              >
                <Row name={orders[index].id} value={orders[index]} onSave={put} panel={{ animate: false }}>
                  {orderFields}
                </Row>
              </div>
            ))}
          </div>
        </div>
      </RevealGroup>
    )
  }
  const colleague = async (change) => {
    server.put({ ...server.order, ...change(server.order) })
    await frames(2)
  }
  const scrollTo = async (top, isShown) => {
    $('scroller').scrollTop = top
    await until(() => !!$('a') === isShown)
    await frames(3)
  }
  mount(<Orders />)
  await until(() => trigger())
  trigger().click()
  await until(() => control('name'))
  await frames(2)

  const scan = new File(['pdf'], 'scan.pdf')
  await typeIn(control('name'), ' 1')
  await typeIn(control('note'), 'Ring{Enter}twice')
  await retype('discount', '-1.5')
  pick('rating', '4')
  pick('due', '2027-02-03')
  for (const box of [control('isGift'), control('extras'), control('extras', 1), control('speed', 1)]) box.click()
  choose(control('country'), 'z')
  choose(control('regions'), 'x', 'z')
  attach('scan', scan)
  await retype('address.city', 'Bergen')
  await retype('lines.1.qty', '2.')
  await colleague(({ lines, address }) => ({
    lines: [lineOf('caviar'), ...lines],
    address: { ...address, zip: '5003' },
  }))
  await userEvent.keyboard('5')
  for (const id of ['remove-apples', 'top-plums', 'add']) {
    $(id).click()
    await frames(1)
  }
  await retype('lines.3.sku', 'figs')
  await retype('lines.3.qty', '1e1')

  await scrollTo(4000, false)
  await colleague(({ lines }) => ({ lines: lines.map((it) => (it.id === 'plums' ? { ...it, qty: 9 } : it)) }))
  await scrollTo(0, true)
  const shown = shownInForm()
  $('a-save').click()
  await until(() => !$('a-form'))
  expect(server.order).toEqual({
    id: 'a',
    name: 'Order 1',
    note: 'Ring\ntwice',
    discount: -1.5,
    rating: 4,
    due: '2027-02-03',
    isGift: true,
    extras: ['y'],
    speed: 2,
    country: 'z',
    regions: ['x', 'z'],
    scan,
    address: { city: 'Bergen', zip: '5003' },
    lines: [lineOf('plums', 9), lineOf('caviar'), lineOf('pears', 2.5), { id: 'new', sku: 'figs', qty: 10 }],
  })
  trigger().click()
  await until(() => $('a-form'))
  expect([shownInForm(), marks()]).toEqual([shown, ''])
})

describe('a number that is typed key by key', () => {
  function start(props, qty = 7) {
    const onSave = vi.fn(async () => {})
    mount(
      <Row value={{ qty }} {...{ panel, onSave }} {...props}>
        {(editor) => <input {...editor.getFieldProps('qty', { type: 'number', step: 'any' })} />}
      </Row>,
    )
    return () => onSave.mock.calls.map(([it]) => it.qty)
  }

  test.each([
    ['1.05', 1.05],
    ['-0.5', -0.5],
    ['1e3', 1000],
    ['0.50', 0.5],
    ['1,5', 1.5],
    ['0,125', 0.125],
    ['', null],
  ])('%j is saved as %j', async (keys, number) => {
    const sent = start()
    await retype('qty', `${keys}{Enter}`)
    await until(() => sent().length)
    expect(sent()).toEqual([number])
  })

  describe.each([false, true])('with noValidate %s', (noValidate) => {
    test.each(['-', '1e', '1,000', '1,000.50', '1,000,000'])('%j is not saved as another', async (keys) => {
      const sent = start({ noValidate })
      await retype('qty', `${keys}{Enter}`)
      expect([await editors.a.save(), sent(), marks()]).toEqual([false, [], 'dirty'])
      await retype('qty', '1.125{Enter}')
      await until(() => sent().length)
      expect(sent()).toEqual([1.125])
    })
  })

  test('half of one stays through a close, and goes with Cancel', async () => {
    start({ panel: { ...panel, keepMounted: true } }, null)
    await retype('qty', '1e')
    await reopen()
    expect(control('qty').validity.badInput).toBe(true)
    editors.a.discard()
    expect(control('qty').validity.badInput).toBe(false)
  })
})

test('a picker that is emptied leaves the saved file, and Cancel empties it', async () => {
  mount(
    <Row value={{ scan: '/old.pdf' }} panel={{ ...panel, keepMounted: true }}>
      {(editor) => <input {...editor.getFieldProps('scan', { type: 'file' })} />}
    </Row>,
  )
  attach('scan', new File([''], 'new.pdf'))
  attach('scan')
  await frames(1)
  expect([editors.a.draft, marks()]).toEqual([{ scan: '/old.pdf' }, ''])
  attach('scan', new File([''], 'new.pdf'))
  editors.a.discard()
  await until(() => !control('scan').files.length)
})

test.each([
  ['sku', 'f', 'igs', { sku: 'figs', qty: null }],
  ['qty', '1.', '5', { sku: '', qty: 1.5 }],
])("typing goes on in a new line's %s when an autosave has given that its id", async (key, start, rest, expected) => {
  function Order() {
    const [order, setOrder] = useState(orderOf('a'))
    const onSave = async (it) => setOrder({ ...it, lines: it.lines.map((line, id) => ({ ...line, id: `${id}` })) })
    return (
      <Row value={order} autoSaveMs={60_000} {...{ panel, onSave }}>
        {orderFields}
      </Row>
    )
  }
  mount(<Order />)
  $('add').click()
  await frames(1)
  await retype(`lines.3.${key}`, start)
  await editors.a.save({ close: false })
  await until(() => $('remove-3'))
  await userEvent.keyboard(rest)
  expect(editors.a.draft.lines[3]).toEqual({ id: '3', ...expected })
  editors.a.discard()
})

test('a button that removes its own line hands focus to the next control', async () => {
  mount(
    <Row panel={panel} value={orderOf(1)}>
      {orderFields}
    </Row>,
  )
  await frames(2)
  $('remove-pears').focus()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => document.activeElement.value).toBe('plums')
})

test("a double click on a draft's Discard spares the draft that moves under the pointer", async () => {
  const Bar = () =>
    useRevealDrafts().items.map(({ key, discard }) => (
      <p key={key}>
        <Button id={`discard-${key}`} onClick={discard} />
      </p>
    ))
  mount([<Bar key="bar" />, ...['a', 'b'].map((name) => <Row key={name} name={name} panel={panel} value={{ name }} />)])
  await frames(2)
  for (const name of ['a', 'b']) editors[name].setDraft({ name: 'mine' })
  await until(() => $('discard-b'))
  await userEvent.dblClick($('discard-a'))
  await frames(2)
  expect([marks('a'), marks('b')]).toEqual(['', 'dirty'])
})
