import { act, fireEvent, render } from '@testing-library/react'
import { api, deferred, Group, Item, openNames, trigger } from '../support/fixtures'

const answer = (guard, index, value) => act(async () => guard.calls[index].resolve(value))
const value = () => api.group.store.getState().value

function start(request) {
  let outcome
  act(() => {
    outcome = request()
  })
  return outcome
}

describe.each([
  ['mounted', ['a', 'z'], ['a', 'z']],
  ['not mounted', [], []],
  ['mounted during the wait', [], ['a', 'z']],
])('with rows that are %s', (_, keysBefore, keysAfter) => {
  async function overtake(first, second) {
    const guard = deferred()
    const ui = (keys) => <Group keys={keys} defaultValue={['a']} onBeforeChange={guard} />
    const { rerender } = render(ui(keysBefore))
    const outcomes = [start(() => first(api.group))]
    rerender(ui(keysAfter))
    outcomes.push(start(() => second(api.group)))
    await answer(guard, 0, true)
    return [await Promise.all(outcomes), value()]
  }

  test.each([
    ['open(z), then close(z)', (group) => group.open('z'), (group) => group.close('z')],
    ['open(z), then open(a)', (group) => group.open('z'), (group) => group.open('a')],
    ['close(a), then open(a)', (group) => group.close('a'), (group) => group.open('a')],
    ['setValue([z]), then close(z)', (group) => group.setValue(['z']), (group) => group.close('z')],
    ['closeAll(), then open(a)', (group) => group.closeAll(), (group) => group.open('a')],
  ])('%s leaves all as it is', async (_, first, second) => {
    expect(await overtake(first, second)).toEqual([[false, true], ['a']])
  })

  test('a request about another row leaves the pending one alone', async () => {
    const result = await overtake(
      (group) => group.open('z'),
      (group) => group.close('other'),
    )
    expect(result).toEqual([[true, true], ['z']])
  })
})

describe('a forced close over a guarded panel', () => {
  test("drops that panel's own pending close, whose late yes then closes nothing", async () => {
    const guard = deferred()
    render(
      <Item defaultOpen>
        <Item name="inner" defaultOpen onBeforeChange={guard} />
      </Item>,
    )
    const outcomes = [start(api.inner.close), start(() => api.a.close({ force: true }))]
    await answer(guard, 1, false)
    await answer(guard, 0, true)
    expect([await Promise.all(outcomes), openNames()]).toEqual([
      [false, false],
      ['a', 'inner'],
    ])
  })

  test('still lets in the sibling that was waiting for that guard', async () => {
    const guard = deferred()
    const children = <Item name="inner" defaultOpen onBeforeChange={guard} />
    render(<Group defaultValue={['a']} items={{ a: { children } }} />)
    fireEvent.click(trigger('b'))
    start(() => api.a.close({ force: true }))
    await answer(guard, 1, true)
    await answer(guard, 0, true)
    expect(openNames()).toEqual(['b'])
  })
})
