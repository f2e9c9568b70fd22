// The editor on the real TanStack Query, against a real HTTP server.
import { QueryClient, QueryClientProvider, useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { commands, userEvent } from 'vitest/browser'
import { frames, mount, until } from '../support/browser'
import { CARDS, input, KEYS } from '../support/card'
import { editors, marks } from '../support/editor'
import { $, phase } from '../support/fixtures'
import { panel, typeIn } from '../support/plain'

const queryKey = ['contact']
let origin

const post = (path, body) => fetch(origin + path, { method: 'POST', body: JSON.stringify(body) })
const control = async (conditions = {}) => (await post('/control', conditions)).json()

async function updateContact(contact) {
  const response = await post('/contact', contact)
  if (!response.ok) throw { status: response.status, ...(await response.json()) }
  return response.json()
}

function usePlainSave() {
  const client = useQueryClient()
  const onSettled = () => client.invalidateQueries({ queryKey })
  return useMutation({ mutationFn: updateContact, onSettled }).mutateAsync
}

function useOptimisticSave() {
  const client = useQueryClient()
  function onMutate(contact) {
    const before = client.getQueryData(queryKey)
    client.setQueryData(queryKey, contact)
    return before
  }
  const onError = (_error, _contact, before) => client.setQueryData(queryKey, before)
  return useMutation({ mutationFn: updateContact, onMutate, onError }).mutateAsync
}

beforeEach(async () => {
  origin = await commands.startApi()
  return () => commands.stopApi(origin)
})

describe.each(CARDS)('with %s', (_, Card) => {
  async function start({ useSave = usePlainSave, refetchInterval } = {}) {
    function Contact() {
      const queryFn = async () => (await fetch(`${origin}/contact`)).json()
      const { data } = useQuery({ queryKey, queryFn, refetchInterval })
      const save = useSave()
      return data && <Card record={data} onSave={save} whenStale="merge" panel={panel} extra={<h2>{data.name}</h2>} />
    }
    mount(
      <QueryClientProvider client={new QueryClient()}>
        <Contact />
      </QueryClientProvider>,
    )
    await until(() => input('name'))
    await frames(2)
  }
  const shown = () => KEYS.map((key) => input(key).value)
  const saveUntil = async (check) => {
    $('a-save').focus()
    await userEvent.keyboard('{Enter}')
    await until(check)
  }

  test("polling brings in a colleague's change beside the user's, and both are saved", async () => {
    await start({ refetchInterval: 50 })
    await typeIn(input('name'), ' L')
    await control({ colleague: { email: 'new@example.com' } })
    await until(() => input('email').value === 'new@example.com')
    await userEvent.keyboard('ovelace')
    await saveUntil(() => phase() === 'closed')
    expect([await control(), marks()]).toEqual([{ name: 'Ada Lovelace', email: 'new@example.com', version: 3 }, ''])
  })

  test('an optimistic update that is rolled back leaves the text', async () => {
    await start({ useSave: useOptimisticSave })
    await control({ delayMs: 300, failsWith: 500 })
    await typeIn(input('name'), '!')
    await saveUntil(() => document.querySelector('h2').textContent === 'Ada!')
    await until(() => document.querySelector('h2').textContent === 'Ada' && editors.a.error)
    expect([shown()[0], marks(), editors.a.error.code, editors.a.isStale]).toEqual(['Ada!', 'dirty error', 500, false])
  })

  test('a 409 becomes a conflict, which the user resolves', async () => {
    await start()
    await typeIn(input('name'), '!')
    await control({ colleague: { name: 'Augusta', email: 'new@example.com' } })
    await saveUntil(() => editors.a.error && editors.a.isStale)
    expect([editors.a.error.code, editors.a.conflicts, shown()]).toEqual([409, ['name'], ['Ada!', 'new@example.com']])
    editors.a.resolveConflict('mine')
    await saveUntil(() => phase() === 'closed')
    expect(await control()).toEqual({ name: 'Ada!', email: 'new@example.com', version: 3 })
  })

  test('a 422 shows beside its field, which takes focus', async () => {
    await start()
    await userEvent.fill(input('email'), 'ada')
    await saveUntil(() => document.activeElement === input('email'))
    expect([$('a-email-error').textContent, input('email').ariaInvalid]).toEqual(['That is no address.', 'true'])
    await typeIn(input('email'), '@example.org')
    expect([$('a-email-error'), input('email').ariaInvalid]).toEqual([null, null])
    await saveUntil(() => phase() === 'closed')
  })

  test('a lost connection leaves the draft for another try', async () => {
    await start()
    await control({ isDown: true })
    await typeIn(input('name'), '!')
    await saveUntil(() => editors.a.error)
    expect([shown()[0], $('a-status').textContent]).toEqual(['Ada!', 'Not saved'])
    await control({ isDown: false })
    await saveUntil(() => phase() === 'closed')
    expect([(await control()).name, $('a-status').textContent]).toEqual(['Ada!', 'Saved'])
  })
})
