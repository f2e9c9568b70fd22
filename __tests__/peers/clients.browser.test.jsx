// Real clients against a real HTTP server, each with no glue but the call.
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import { createClient as createSupabase } from '@supabase/supabase-js'
import { QueryClient, QueryClientProvider, useMutation } from '@tanstack/react-query'
import axios from 'axios'
import ky from 'ky'
import createOpenApi from 'openapi-fetch'
import { useState } from 'react'
import { commands } from 'vitest/browser'
import { z } from 'zod'
import { mount, until } from '../support/browser'
import { CARDS, input } from '../support/card'
import { editors, marks } from '../support/editor'
import { $, phase } from '../support/fixtures'
import { panel, typeIn } from '../support/plain'

const [, Card] = CARDS[1]
const ADA = { id: 1, name: 'Ada', email: 'ada@example.com' }

async function serve(reply) {
  const origin = await commands.startReplyingApi(reply)
  onTestFinished(() => commands.stopApi(origin))
  return origin
}

function rtkQuery(baseUrl) {
  const endpoints = (build) => ({ update: build.mutation({ query: (body) => ({ url: '/', method: 'PUT', body }) }) })
  const api = createApi({ baseQuery: fetchBaseQuery({ baseUrl }), endpoints })
  const store = configureStore({ reducer: { api: api.reducer }, middleware: (all) => all().concat(api.middleware) })
  return (draft) => store.dispatch(api.endpoints.update.initiate(draft))
}

const withAxios = (url) => (draft) => axios.put(url, draft)

/** Each makes a hook that gives `onSave`. */
const plain = (make) => (url) => {
  const onSave = make(url)
  return () => onSave
}
const CLIENTS = {
  fetch: plain((url) => (draft) => fetch(url, { method: 'PUT', body: JSON.stringify(draft) })),
  axios: plain(withAxios),
  ky: plain((url) => (json) => ky.put(url, { json, retry: 0 })),
  'openapi-fetch': plain((baseUrl) => (body) => createOpenApi({ baseUrl }).PUT('/', { body })),
  'RTK Query': plain(rtkQuery),
  "RTK Query's unwrap": plain((url) => (draft) => rtkQuery(url)(draft).unwrap()),
  "TanStack Query's mutateAsync": (url) => () => useMutation({ mutationFn: withAxios(url) }).mutateAsync,
}

function show(useSave) {
  function Contact() {
    const [record, setRecord] = useState(ADA)
    return <Card {...{ record, panel }} onSave={useSave(setRecord)} />
  }
  mount(
    <QueryClientProvider client={new QueryClient()}>
      <Contact />
    </QueryClientProvider>,
  )
}

async function save(useSave) {
  show(useSave)
  await typeIn(input('email'), '!{Enter}')
  await until(() => ['saved', 'error'].includes(editors.a.status))
}

const expectKept = () =>
  expect([phase(), marks(), input('email').value]).toEqual(['open', 'dirty error', 'ada@example.com!'])
const GENERAL = 'Something went wrong. Try again.'

describe.each(Object.entries(CLIENTS))('%s', (_, client) => {
  test.each([
    ['Rails', { email: ['Taken.'] }],
    ['Laravel', { message: 'Check the form.', errors: { email: ['Taken.'] } }],
    ['FastAPI', { detail: [{ loc: ['body', 'email'], msg: 'Taken.' }] }],
    ['RFC 9457', { title: 'Invalid', errors: [{ pointer: '#/email', detail: 'Taken.' }] }],
    ['JSON:API', { errors: [{ source: { pointer: '/data/attributes/email' }, detail: 'Taken.' }] }],
  ])("a refusal in the format of %s keeps the draft, and shows the server's words by the field", async (_, body) => {
    await save(client(await serve({ status: 422, body })))
    await until(() => $('a-email-error'))
    expectKept()
    expect([$('a-email-error').textContent, editors.a.error.code]).toEqual(['Taken.', 422])
    expect($('a-error').textContent).not.toMatch(/422|Taken|[{<]/)
  })

  test.each([
    ['a detail', { body: { detail: 'You may not.' } }, 'You may not.'],
    ["a proxy's page", { body: '<html><h1>Bad Gateway</h1></html>', type: 'text/html' }, GENERAL],
    ['no body', { body: '' }, GENERAL],
  ])('a refusal with %s keeps the draft', async (_, reply, message) => {
    await save(client(await serve({ status: 403, ...reply })))
    expectKept()
    expect(editors.a.error.message).toBe(message)
  })

  test('a success closes, though its record has members that sound like failures', async () => {
    await save(client(await serve({ status: 200, body: { ...ADA, error: 'E1', issues: ['A-1'] } })))
    expect([phase(), marks()]).toEqual(['closed', ''])
  })
})

test.each([
  ['never ends', { body: '{"message":', isEndless: true }],
  ['is huge', { body: JSON.stringify({ message: 'Taken.', padding: 'x'.repeat(3_000_000) }) }],
])('a body that %s gives the general message', async (_, reply) => {
  await save(CLIENTS.fetch(await serve({ status: 500, ...reply })))
  expectKept()
  expect(editors.a.error.message).toBe(GENERAL)
})

test("a proxy's page that the app has parsed as JSON gives the general message", async () => {
  const url = await serve({ status: 502, body: '<!doctype html>' })
  await save(() => async () => (await fetch(url)).json())
  expect(editors.a.error.message).toBe(GENERAL)
})

describe('supabase-js', () => {
  const client = (url) => {
    const supabase = createSupabase(url, 'key', { accessToken: async () => null })
    return () => (draft) => supabase.from('contacts').update(draft).eq('id', draft.id)
  }

  test('a refusal keeps the draft, and shows its words', async () => {
    await save(
      client(await serve({ status: 409, body: { code: '23505', message: 'Taken.', details: null, hint: null } })),
    )
    expectKept()
    expect(editors.a.error.message).toBe('Taken.')
  })

  test('a success closes', async () => {
    await save(client(await serve({ status: 200, body: [] })))
    expect([phase(), marks()]).toEqual(['closed', ''])
  })
})

describe('zod', () => {
  const schema = z.object({ email: z.email('That is no address.') })

  test.each([
    ['parse', (draft) => schema.parse(draft)],
    ['safeParse', (draft) => schema.safeParse(draft)],
    ['Standard Schema', (draft) => schema['~standard'].validate(draft)],
    ['a message of issues, as from tRPC', (draft) => Promise.reject(new Error(schema.safeParse(draft).error.message))],
  ])('by %s', async (_, onSave) => {
    await save(() => onSave)
    await until(() => $('a-email-error'))
    expectKept()
    expect([$('a-email-error').textContent, editors.a.error.message]).toEqual([
      'That is no address.',
      'Some fields need to be corrected.',
    ])
  })
})

describe("TanStack Query's mutate", () => {
  const client = (url) => (setRecord) =>
    useMutation({ mutationFn: withAxios(url), onSuccess: (_, draft) => setRecord(draft) }).mutate

  test('closes at once, and the draft comes back if the request fails', async () => {
    await save(client(await serve({ status: 500, body: {} })))
    expect([phase(), marks()]).toEqual(['closed', ''])
    await vi.waitUntil(() => editors.a.error, { timeout: 30_000 })
    expect([editors.a.error.code, editors.a.draft.email]).toEqual(['unconfirmed', 'ada@example.com!'])
  })

  test('a success stays saved', async () => {
    await save(client(await serve({ status: 200, body: ADA })))
    await vi.waitUntil(() => !$('a-form'), { timeout: 30_000 })
    expect([phase(), marks(), editors.a.draft.email]).toEqual(['closed', '', 'ada@example.com!'])
  })
})
