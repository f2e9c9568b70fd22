// Compiled by types.test.js, and never run.
import { zodResolver } from '@hookform/resolvers/zod'
import { useForm } from 'react-hook-form'
import {
  type RevealFieldPath,
  RevealForm,
  type UseRevealEditorResult,
  useReveal,
  useRevealEditor,
  useRevealField,
} from 'reveal-hooks'
import { useRevealHookForm } from 'reveal-hooks/react-hook-form'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Order {
  id: number
  name: string
  nickname?: string
  status: 'open' | 'paid'
  isGift: boolean
  tags: ('new' | 'big')[]
  scan: File | null
  placedAt: Date
  address?: { city: string } | null
  lines: { id: string; qty: number | null }[]
  prices: Record<string, { net: number }>
  'legacy.code': string
}

declare const order: Order
declare const index: number

export function Paths() {
  const editor = useRevealEditor(useReveal(), { value: order })
  const { getFieldProps: field } = editor
  // @ts-expect-error a mistyped key
  field('nmae')
  // @ts-expect-error a mistyped key, further in
  field(`lines.${index}.qyt`)
  // @ts-expect-error a list has no such key
  field('lines.first.qty')
  // @ts-expect-error nor has text
  field('name.length')
  // @ts-expect-error a date is not entered
  field('placedAt.getTime')
  // @ts-expect-error any string may be wrong
  field(order.name)
  // @ts-expect-error a box would put a boolean there
  field('name', { type: 'checkbox' })
  // @ts-expect-error a number is no name
  field('name', { type: 'number' })
  // @ts-expect-error not a status
  field('status', { type: 'radio', value: 'lost' })
  // @ts-expect-error not a tag
  field('tags', { type: 'checkbox', value: 'old' })
  // @ts-expect-error a file is no flag
  field('isGift', { type: 'file' })

  const [status, setStatus] = useRevealField('status', 'open', editor)
  expectTypeOf(status).toEqualTypeOf<'open' | 'paid'>()
  // @ts-expect-error not a status
  setStatus('lost')
  expectTypeOf(useRevealField('address.city', '', editor)[0]).toEqualTypeOf<string>()
  expectTypeOf(useRevealField('nickname', order.nickname, editor)[0]).toEqualTypeOf<string | undefined>()
  // @ts-expect-error a mistyped key
  useRevealField('address.ctiy', '', editor)
  // @ts-expect-error a number is no name
  useRevealField('name', 0, editor)
  expectTypeOf(useRevealField(order.name, 0, editor)[0]).toEqualTypeOf<number>()
  expectTypeOf(useRevealField<string[]>('tags', [], editor)[0]).toEqualTypeOf<string[]>()
  expectTypeOf(useRevealField('any', '', useRevealEditor(useReveal()))[0]).toEqualTypeOf<string>()

  return (
    <>
      <input {...field('name', { required: true, onChange: (event) => event.target.value })} />
      <input {...field('nickname', { type: 'email' })} />
      <input {...field('legacy.code', { required: true })} />
      <input {...field('prices.eur.net', { type: 'number' })} />
      <textarea {...field('address.city')} rows={2} />
      <input {...field('lines.0.qty', { type: 'number' })} />
      <input {...field(`lines.${index}.qty`, { type: 'range', min: 0 })} />
      <input {...field(`lines[${index}].qty`)} />
      <input {...field('isGift', { type: 'checkbox' })} />
      <input {...field('tags', { type: 'checkbox', value: 'new' })} />
      <input {...field('status', { type: 'radio', value: 'paid' })} />
      <input {...field('isGift', { type: 'radio', value: true })} />
      <input {...field('scan', { type: 'file' })} />
      <select {...field('status')} />
      <select {...field('tags', { multiple: true })} />
      {(['name', 'nickname'] as const).map((name) => (
        <input key={name} {...field(name)} />
      ))}
    </>
  )
}

export function TextField<Draft, Path extends string>(props: {
  editor: UseRevealEditorResult<Draft>
  path: RevealFieldPath<Draft, Path>
}) {
  return <input {...props.editor.getFieldProps<Path>(props.path)} />
}

export const loading = (
  <RevealForm value={order as Order | undefined}>{(editor) => <input {...editor.getFieldProps('name')} />}</RevealForm>
)

interface Tree {
  name: string
  parent?: Tree
  children: Tree[]
  byName: Record<string, Tree>
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Wide = { [Key in `field${0 | 1}${Digit}${Digit}`]: { text: string; next: Wide } }

export function Large({ tree, wide }: { tree: Tree; wide: Wide }) {
  const deep = useRevealEditor(useReveal(), { value: tree })
  deep.getFieldProps('children.0.parent.byName.x.children.1.children.2.parent.parent.name')
  // @ts-expect-error a mistyped key
  deep.getFieldProps('children.0.parent.children.1.nmae')
  const broad = useRevealEditor(useReveal(), { value: wide })
  broad.getFieldProps('field199.next.field000.next.field042.text')
  // @ts-expect-error there are 200
  broad.getFieldProps('field199.next.field200.text')
}

const schema = z.object({ name: z.string().transform((it) => it.length) })

export function Output() {
  useRevealEditor(useReveal(), {
    value: order,
    schema,
    onSave(saved) {
      expectTypeOf(saved.name).toEqualTypeOf<number>()
      expectTypeOf(saved.id).toEqualTypeOf<number>()
    },
  })
  useRevealEditor(useReveal(), { value: order, onSave: (saved) => expectTypeOf(saved).toEqualTypeOf<Order>() })
  const form = useForm({ resolver: zodResolver(schema), defaultValues: order })
  const editor = useRevealHookForm(form, useReveal(), {
    value: order,
    onSave: (saved) => expectTypeOf(saved.name).toEqualTypeOf<number>(),
  })
  expectTypeOf(editor.draft).toEqualTypeOf<Order>()
  useRevealHookForm(useForm({ defaultValues: order }), useReveal(), { value: order, onSave: (saved: Order) => saved })
  // @ts-expect-error it needs a value
  useRevealHookForm(form, useReveal(), {})
  return (
    <>
      <RevealForm
        schema={v.object({ age: v.pipe(v.string(), v.transform(Number)) })}
        onSave={(saved) => expectTypeOf(saved).toEqualTypeOf<{ age: number }>()}
      />
      {/* @ts-expect-error the name is a number by then */}
      <RevealForm value={order} schema={schema} onSave={(saved: Order) => saved} />
    </>
  )
}
