// The manual's table on the real TanStack Table, whose data a server sorts and pages.
import { tableFeatures, useTable } from '@tanstack/react-table'
import { useReveal, useRevealEditor, useRevealGroup } from 'reveal-hooks'
import { userEvent } from 'vitest/browser'
import { frames, mount, settled } from '../support/browser'
import { $ } from '../support/fixtures'

const features = tableFeatures({})
const columns = [{ accessorKey: 'note' }]
const [ONE, TWO, THREE, FOUR] = ['one', 'two', 'three', 'four'].map((note, index) => ({ id: index + 1, note }))

function OrderRows({ group, row, save }) {
  const reveal = useReveal({ group, value: row.id })
  const editor = useRevealEditor(reveal, { value: row.original, onSave: save })
  return (
    <tbody {...reveal.getRootProps({ 'data-order': row.original.id })}>
      <tr>
        <th scope="row">
          <button {...reveal.getTriggerProps({ 'data-testid': `edit-${row.original.id}` })}>Edit</button>
        </th>
      </tr>
      {reveal.isMounted && (
        <tr>
          <td>
            <div {...reveal.getContentProps()}>
              <form {...editor.getFormProps()}>
                <input data-testid={`note-${row.original.id}`} {...editor.getFieldProps('note')} />
                <button {...editor.getSaveProps()}>Save</button>
              </form>
            </div>
          </td>
        </tr>
      )}
    </tbody>
  )
}

function Orders({ data, getRowId, save }) {
  const { rows } = useTable({ features, columns, data, getRowId }).getRowModel()
  const group = useRevealGroup({ multiple: true })
  return (
    <table>
      {rows.map((row) => (
        <OrderRows key={row.id} group={group.store} row={row} save={save} />
      ))}
    </table>
  )
}

const ordersWith = (attribute) => [...document.querySelectorAll(`tbody[${attribute}]`)].map((it) => +it.dataset.order)

async function editFirstRow(getRowId) {
  const save = vi.fn()
  const { render } = mount(<Orders data={[ONE, TWO]} {...{ getRowId, save }} />)
  await userEvent.click($('edit-1'))
  await settled()
  await userEvent.fill($('note-1'), 'mine')
  async function receive(data) {
    render(<Orders {...{ data, getRowId, save }} />)
    await frames(2)
  }
  return { save, receive }
}

const byId = (order) => String(order.id)

test.each([
  ['with getRowId, the open row stays with its order', byId, [1]],
  ['without it, the open row stays at its index', undefined, [2]],
])('%s as the server sorts', async (_, getRowId, open) => {
  const { receive } = await editFirstRow(getRowId)
  await receive([TWO, ONE])
  expect(ordersWith('data-state=open')).toEqual(open)
})

test.each([
  ['with getRowId', byId],
  ['without it', undefined],
])('%s, a draft stays with its order through sorting and paging', async (_, getRowId) => {
  const { save, receive } = await editFirstRow(getRowId)
  await receive([TWO, ONE])
  expect(ordersWith('data-dirty')).toEqual([1])
  await receive([THREE, FOUR])
  expect(ordersWith('data-dirty')).toEqual([])
  await receive([ONE, TWO])
  await userEvent.type($('note-1'), '{Enter}')
  await expect.poll(() => save.mock.calls.map(([draft]) => draft)).toEqual([{ id: 1, note: 'mine' }])
})
