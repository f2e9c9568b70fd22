// Compiled by types.test.js, and never run.
import { createRef, type Ref } from 'react'
import {
  createRevealGroupStore,
  RevealAccordion,
  type RevealCloseProps,
  RevealContent,
  type RevealContentProps,
  RevealForm,
  RevealGroup,
  type RevealHeadingProps,
  RevealPanel,
  RevealRoot,
  RevealTrigger,
  Show,
  useReveal,
  useRevealDrafts,
  useRevealEditor,
  useRevealGroup,
  useRevealStore,
} from 'reveal-hooks'
import { expectTypeOf } from 'vitest'

type Step = 'cart' | 'pay'

export function Keys() {
  const group = useRevealGroup<Step>({
    onValueChange(value, { added }) {
      expectTypeOf(value).toEqualTypeOf<Step[]>()
      expectTypeOf(added).toEqualTypeOf<Step[]>()
    },
    onFocusChange: (value) => expectTypeOf(value).toEqualTypeOf<Step | null>(),
  })
  expectTypeOf(group.value).toEqualTypeOf<Step[]>()
  // @ts-expect-error not a step
  group.open('ship')
  // @ts-expect-error not a step
  group.setValue(['cart', 'ship'])
  // @ts-expect-error not a step
  useReveal({ group: group.store, value: 'ship' })
  useReveal({ group: group.store, value: 'pay' })

  const store = createRevealGroupStore<1 | 2>({ defaultValue: [1] })
  expectTypeOf(useRevealStore(store, ({ value }) => value[0])).toEqualTypeOf<1 | 2>()
  expectTypeOf(useRevealGroup({ store }).focusedValue).toEqualTypeOf<1 | 2 | null>()
  const items = [{ value: 'cart' as Step, label: 'Cart', content: null }]
  return (
    <RevealGroup store={store} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<(1 | 2)[]>()}>
      <RevealAccordion items={items} onValueChange={(value) => expectTypeOf(value).toEqualTypeOf<Step[]>()} />
      <RevealRoot group={group.store} value="cart" />
    </RevealGroup>
  )
}

export const Content = (props: RevealContentProps) => <RevealContent {...props} />
expectTypeOf<RevealCloseProps<'a'>>().toHaveProperty('href')
expectTypeOf<RevealCloseProps>().not.toHaveProperty('href')
expectTypeOf<RevealHeadingProps>().toHaveProperty('level')

const Link = (_: { to: string; ref?: Ref<HTMLAnchorElement> }) => null

export const As = () => (
  <RevealPanel as="section" content={({ phase }) => phase} onClick={(event) => event.currentTarget.tagName}>
    <RevealTrigger as="a" href="/" ref={createRef<HTMLAnchorElement>()} />
    <RevealTrigger as={Link} to="/" />
    {/* @ts-expect-error a button has no href */}
    <RevealTrigger href="/" />
    {/* @ts-expect-error Link needs `to` */}
    <RevealTrigger as={Link} />
    {/* @ts-expect-error a button's ref is not an anchor's */}
    <RevealPanel.Close ref={createRef<HTMLAnchorElement>()} />
    <RevealGroup as="ol" start={2} />
    {/* @ts-expect-error not a breakpoint */}
    <Show above="tablet" />
  </RevealPanel>
)

export function Drafts() {
  const reveal = useReveal()
  const editor = useRevealEditor(reveal, {
    value: { count: 1 },
    onSave: (draft) => expectTypeOf(draft).toEqualTypeOf<{ count: number }>(),
  })
  editor.setDraft(({ count }) => ({ count: count + 1 }))
  // @ts-expect-error not a count
  editor.setDraft({ count: '1' })
  useRevealEditor(reveal, { onSave: (draft) => expectTypeOf(draft).toEqualTypeOf<FormData>() })
  expectTypeOf(useRevealDrafts(useRevealGroup<Step>().store).keys).toEqualTypeOf<Step[]>()
  return (
    <RevealForm value={{ count: 1 }} noValidate onSave={({ count }) => expectTypeOf(count).toBeNumber()}>
      {({ draft }) => draft.count}
    </RevealForm>
  )
}

export function Spreaders() {
  const [outer, inner] = [useReveal(), useReveal({ triggerRef: createRef<HTMLButtonElement>() })]
  return (
    <div {...outer.getRootProps({ 'data-row': 1, style: { color: 'red' } })}>
      <button
        {...outer.getTriggerProps({
          action: 'open',
          ref: createRef<HTMLButtonElement>(),
          onClick: (event) => event.clientX,
        })}
      />
      <button {...outer.getCloseProps({ type: 'submit', disabled: true })} />
      <button {...outer.getTriggerProps(inner.getCloseProps())} />
      <div {...outer.getTriggerProps()} />
      <svg {...outer.getIndicatorProps()} aria-hidden="true" />
      <section {...outer.getContentProps({ role: 'group' })} />
      <button type="button" onClick={outer.close} onBlur={outer.open} />
      {/* @ts-expect-error not an action */}
      <button {...outer.getTriggerProps({ action: 'close' })} />
    </div>
  )
}

export function FormWithItsOwnSubmit() {
  const editor = useRevealEditor(useReveal(), { onSave: (fields) => fields.get('name') })
  return (
    <>
      <form {...editor.getFormProps({ onSubmit: (event) => new FormData(event.currentTarget) })} />
      <form {...editor.getFormProps({ action: (fields: FormData) => void fields.get('name') })} />
      <button type="button" onClick={editor.save} />
    </>
  )
}
