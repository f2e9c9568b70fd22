// What counts as a failure, and where its words go. The real clients are in peers/clients.browser.test.jsx.
import { RevealErrorMessage, RevealPanel } from 'reveal-hooks'
import { z } from 'zod'
import { editors, marks } from '../support/editor'
import { $, phase } from '../support/fixtures'
import { control } from '../support/form'
import { click, pendingSaves, replaceText, rest, run, show, toggle, typeIn } from '../support/user'

const GENERAL = 'Something went wrong. Try again.'
const OF_FIELDS = 'Some fields need to be corrected.'

const field = (name, shownAs = name) => (
  <div key={name}>
    <input name={name} />
    <RevealErrorMessage field={shownAs} data-testid={`${name}-error`} />
  </div>
)
const FIELDS = ['email', 'lines[0].qty', 'address.city'].map((name) => field(name))

async function save(onSave, children = FIELDS) {
  await show(children, { onSave })
  await typeIn(control('email'), 'x{Enter}')
}

test.each([
  [undefined],
  [null],
  ['ok'],
  [{ error: null }],
  [{ errors: [] }],
  [{ errors: {}, issues: [], serverError: '' }],
  [{ message: '' }],
  [{ id: 7, error: 'E1', issues: ['A-1'], success: false }],
  [{ data: {}, error: null, status: 200 }],
])('%j is a success', async (result) => {
  await save(async () => result)
  expect([phase(), marks()]).toEqual(['closed', ''])
})

test.each([
  [{ ok: false }, GENERAL],
  [{ success: false, message: 'No.' }, 'No.'],
  [{ error: 'No.' }, 'No.'],
  [{ data: null, error: { message: 'No.' } }, 'No.'],
  [{ error: { message: '[GraphQL] No.', graphQLErrors: [{ message: 'No.', path: ['update'] }] } }, 'No.'],
  [{ errors: [{ message: 'No.', path: ['update'] }] }, 'No.'],
  [{ serverError: 'No.' }, 'No.'],
  [{ message: ['No.', 'Never.'], error: 'Bad Request', statusCode: 400 }, 'No. Never.'],
  [{ error: { status: 409, data: { detail: { code: 'stale', message: 'No.' } } } }, 'No.'],
  [{ errors: [{ field: 'email', defaultMessage: 'Taken.' }] }, OF_FIELDS, { email: 'Taken.' }],
  [{ error: 'No.', details: [{ path: ['email'], message: 'Taken.' }] }, 'No.', { email: 'Taken.' }],
  [{ errors: ['No.', 'Never.'] }, 'No. Never.'],
  [{ jsonrpc: '2.0', id: 1, error: { message: 'No.' } }, 'No.'],
  [{ error: { status: 400, data: { non_field_errors: ['No.'] } } }, 'No.'],
  [{ error: { status: 400, data: { statusCode: 400, message: 'No.', error: 'Bad Request' } } }, 'No.'],
  [{ validationErrors: { email: { _errors: ['Taken.'] } } }, OF_FIELDS, { email: 'Taken.' }],
  [{ errors: { email: ['Taken.', 'Long.'] } }, OF_FIELDS, { email: 'Taken. Long.' }],
  [{ errors: { 'lines.0.qty': ['Low.'] }, message: 'Check it.' }, 'Check it.', { 'lines[0].qty': 'Low.' }],
  [
    { issues: [{ message: 'Low.', path: [{ key: 'lines' }, { key: 0 }, { key: 'qty' }] }] },
    OF_FIELDS,
    { 'lines[0].qty': 'Low.' },
  ],
  [
    { error: { status: 400, data: { address: { city: ['Far.'] }, lines: [{ qty: ['Low.'] }] } } },
    OF_FIELDS,
    { 'address.city': 'Far.', 'lines[0].qty': 'Low.' },
  ],
])('%j is a failure', async (result, message, fields) => {
  await save(async () => result)
  expect([phase(), marks(), $('a-error').textContent, editors.a.error.fields]).toEqual([
    'open',
    'dirty error',
    message,
    fields,
  ])
  for (const name in fields) {
    expect([$(`${name}-error`).textContent, control(name).getAttribute('aria-invalid')]).toEqual([fields[name], 'true'])
  }
})

test.each([
  ['its errors', (tree) => ({ errors: tree })],
  ['its error', (tree) => ({ error: tree })],
  ['the body of a response', (tree) => Response.json(tree, { status: 422 })],
])("zod's treeifyError is understood as %s", async (_, wrap) => {
  const schema = z.object({ email: z.email('Wrong.'), lines: z.array(z.object({ qty: z.number('Low.') })) })
  await save(async () => wrap(z.treeifyError(schema.safeParse({ lines: [{}] }).error)))
  await rest()
  expect(editors.a.error).toMatchObject({ message: OF_FIELDS, fields: { email: 'Wrong.', 'lines[0].qty': 'Low.' } })
})

const cyclic = { errors: {} }
cyclic.errors.self = cyclic.errors
const wrappedInItself = {}
wrappedInItself.error = wrappedInItself

test.each([
  ['cyclic', cyclic],
  ['wrapped in itself', wrappedInItself],
  ['deep', { errors: Array.from({ length: 50_000 }).reduce((inner) => ({ inner }), ['No.']) }],
  ['wide', { errors: Array.from({ length: 50_000 }, () => 'No.') }],
  ['long', new Error('x'.repeat(5000))],
  ['JSON of no known format', new Error('{"trace":"at line 1"}')],
  ['JSON that is cut short', new Error('{"message":"No')],
  ['a page', new Error('<!DOCTYPE html><p>Oops')],
  ["a parser's complaint", new SyntaxError('Unexpected token \'<\', "<html>" is not valid JSON')],
  ['a digest', Object.assign(new Error('NEXT_HTTP_ERROR_FALLBACK;404'), { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' })],
])('what is %s gives the general message, and keeps the draft', async (_, thrown) => {
  await save(() => Promise.reject(thrown))
  expect([$('a-error').textContent, control('email').value, marks()]).toEqual([GENERAL, 'x', 'dirty error'])
})

describe('no message is out of sight', () => {
  const refuse = (errors) => async () => ({ errors })

  test("one that no element shows is spelt out, with its field's label", async () => {
    await save(refuse({ email: ['Taken.'], tier: ['Gone.'], age: ['Low.'] }), [
      <label key="email">
        Your email <input name="email" />
      </label>,
      <input key="tier" name="tier" aria-label="Plan" />,
    ])
    expect($('a-error').textContent).toBe(`${OF_FIELDS} Your email: Taken. Plan: Gone. age: Low.`)
  })

  test('so is one in a row that has closed', async () => {
    const onSave = pendingSaves()
    await save(onSave, [
      <label key="label" htmlFor="email">
        Your email
      </label>,
      <input key="email" id="email" name="email" />,
      <RevealErrorMessage key="message" field="email" />,
    ])
    await toggle()
    await run(() => onSave.calls[0].resolve({ errors: { email: ['Taken.'] } }))
    await rest()
    expect($('a-error').textContent).toBe(`${OF_FIELDS} Your email: Taken.`)
    await toggle()
    expect($('a-error').textContent).toBe(OF_FIELDS)
  })

  test('one in a closed section opens it', async () => {
    await save(refuse({ vat: ['Wrong.'], note: ['Long.'] }), [
      field('email'),
      <RevealPanel key="b" data-testid="b" animate={false} content={field('vat')} />,
      <details key="more">{field('note')}</details>,
    ])
    expect([$('vat-error').textContent, $('a-error').textContent]).toEqual(['Wrong.', OF_FIELDS])
    expect([$('b').dataset.phase, document.querySelector('details').open, document.activeElement]).toEqual([
      'open',
      true,
      control('vat'),
    ])
  })

  test('an element may spell the name in its own way, and an item goes to the control of its list', async () => {
    await save(refuse({ 'lines.0.qty': ['Low.'], 'tags.1': ['Long.'] }), [
      field('email'),
      field('lines[0][qty]', 'lines.0.qty'),
      field('tags'),
    ])
    expect(['lines[0][qty]-error', 'tags-error', 'a-error'].map((id) => $(id).textContent)).toEqual([
      'Low.',
      'Long.',
      OF_FIELDS,
    ])
  })
})

test('a field that is corrected before its refusal comes gets no message, and the last correction ends the error', async () => {
  const onSave = pendingSaves()
  await save(onSave)
  await replaceText(control('email'), 'good')
  await run(() => onSave.calls[0].resolve({ errors: { email: ['Bad.'], 'address.city': ['Missing.'] } }))
  await rest()
  expect([$('email-error'), $('address.city-error').textContent]).toEqual([null, 'Missing.'])
  await click(control('address.city'))
  await typeIn(control('address.city'), 'Oslo')
  expect([$('a-error'), marks()]).toEqual([null, 'dirty'])
})
