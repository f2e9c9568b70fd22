import type * as TheirAccordion from '@radix-ui/react-accordion'
import type * as TheirCollapsible from '@radix-ui/react-collapsible'
import type { ComponentProps, ComponentRef } from 'react'
import { findable, slide } from 'reveal-hooks'
import { Accordion, Collapsible } from 'reveal-hooks/radix'

type Assert<Holds extends true> = Holds
type Fits<Theirs, Ours> = [Theirs] extends [Ours] ? ([keyof Theirs] extends [keyof Ours] ? true : false) : false

/** For each of their parts, whether ours has its name, takes its props, and gives its ref. */
type Parts<Theirs, Ours> = {
  [Name in Exclude<keyof Theirs, `create${string}Scope`>]: Name extends keyof Ours
    ? [Theirs[Name], Ours[Name]] extends [infer A extends React.ElementType, infer B extends React.ElementType]
      ? Fits<ComponentProps<A>, ComponentProps<B>> | Fits<ComponentRef<B>, ComponentRef<A>>
      : false
    : false
}[Exclude<keyof Theirs, `create${string}Scope`>]

export type Checks = [
  Assert<Parts<typeof TheirAccordion, typeof Accordion>>,
  Assert<Parts<typeof TheirCollapsible, typeof Collapsible>>,
  // @ts-expect-error: the check can fail
  Assert<Parts<typeof TheirAccordion, typeof Collapsible>>,
  Assert<Fits<TheirAccordion.AccordionSingleProps, Accordion.AccordionSingleProps>>,
  Assert<Fits<TheirAccordion.AccordionMultipleProps, Accordion.AccordionMultipleProps>>,
  Assert<Fits<TheirAccordion.AccordionItemProps, Accordion.AccordionItemProps>>,
  Assert<Fits<TheirAccordion.AccordionHeaderProps, Accordion.AccordionHeaderProps>>,
  Assert<Fits<TheirAccordion.AccordionTriggerProps, Accordion.AccordionTriggerProps>>,
  Assert<Fits<TheirAccordion.AccordionContentProps, Accordion.AccordionContentProps>>,
  Assert<Fits<TheirCollapsible.CollapsibleProps, Collapsible.CollapsibleProps>>,
  Assert<Fits<TheirCollapsible.CollapsibleTriggerProps, Collapsible.CollapsibleTriggerProps>>,
  Assert<Fits<TheirCollapsible.CollapsibleContentProps, Collapsible.CollapsibleContentProps>>,
]

export const uses = (
  <>
    <Accordion.Root type="single" onValueChange={(value) => value.toUpperCase()} />
    <Accordion.Root type="multiple" onValueChange={(value) => value.join()} />
    <Accordion.Root type="single" onValueChange={(_value: 'a' | 'b') => {}} />
    <Accordion.Item
      value="a"
      animate={slide()}
      plugins={[findable()]}
      onBeforeChange={(open, { reason }) => open || reason}
    />
    <Collapsible.Root animate={false} />
    {/* @ts-expect-error: a single value is a string */}
    <Accordion.Root type="single" value={['a']} />
    {/* @ts-expect-error: there is no default type */}
    <Accordion.Root />
    {/* @ts-expect-error: an item needs its value */}
    <Accordion.Item />
  </>
)
