'use client'
import { createContext, useMemo } from 'react'
import { mergeProps } from '../hooks/merge-props'
import type { Props } from '../panel/model'
import { type ContentProps, definePart, type ElementProps, renderContent, renderElement, useOwner } from './part'
import { type RadixGroup, type RadixGroupOptions, useRadixGroup } from './use-radix-group'
import { type RadixExtras, type RadixPanel, useRadixPanel } from './use-radix-panel'

type RootProps = ElementProps<'div'> & {
  /** Disables every item. @default false */
  disabled?: boolean | undefined
  /** Which arrows move among the triggers. @default 'vertical' */
  orientation?: 'vertical' | 'horizontal' | undefined
  /** The text direction, for horizontal arrows. @default read from the DOM */
  dir?: 'ltr' | 'rtl' | undefined
}

/** The props of an `Accordion.Root` with one item open at most. */
export type AccordionSingleProps = RootProps & {
  /** Opening an item closes the other. */
  type: 'single'
  /** The open item, or `''` for none, when the caller owns it. */
  value?: string | undefined
  /** The item that starts open. */
  defaultValue?: string | undefined
  /** Hears each change or, when controlled, each request. */
  onValueChange?: { hear(value: string): void }['hear'] | undefined
  /** Whether the open item's trigger closes it. @default false */
  collapsible?: boolean | undefined
}

/** The props of an `Accordion.Root` with any number of items open. */
export type AccordionMultipleProps = RootProps & {
  /** Each item opens and closes by itself. */
  type: 'multiple'
  /** The open items, when the caller owns them. */
  value?: string[] | undefined
  /** The items that start open. */
  defaultValue?: string[] | undefined
  /** Hears each change or, when controlled, each request. */
  onValueChange?: { hear(value: string[]): void }['hear'] | undefined
}

/** The props of `Accordion.Item`. */
export type AccordionItemProps = ElementProps<'div'> &
  RadixExtras & {
    /** The item's key. */
    value: string
    /** Disables its trigger. @default false */
    disabled?: boolean | undefined
  }

/** The props of `Accordion.Header`. */
export type AccordionHeaderProps = ElementProps<'h3'>

/** The props of `Accordion.Trigger`. */
export type AccordionTriggerProps = ElementProps<'button'>

/** The props of `Accordion.Content`. */
export type AccordionContentProps = ContentProps

const GroupContext = /* @__PURE__ */ createContext<RadixGroup | undefined>(undefined)
const ItemContext = /* @__PURE__ */ createContext<[RadixPanel, shared: Props] | undefined>(undefined)

function Group({ props }: { props: RadixGroupOptions }) {
  const { type, value, defaultValue, onValueChange, collapsible, disabled, orientation, dir, ...rest } = props
  const group = useRadixGroup(props)
  return (
    <GroupContext.Provider value={group}>
      {renderElement('Accordion', 'div', rest, group.getRootProps)}
    </GroupContext.Provider>
  )
}

/** The element around the items. */
export const Accordion = /* @__PURE__ */ definePart<HTMLDivElement, AccordionSingleProps | AccordionMultipleProps>(
  'Accordion',
  // The two types have values of different shapes, so a change of type starts afresh.
  (props) => <Group key={props.type} props={props} />,
)

/** The element around one header and its content. */
export const AccordionItem = /* @__PURE__ */ definePart<HTMLDivElement, AccordionItemProps>(
  'AccordionItem',
  (props) => {
    const { value, disabled, onBeforeChange, plugins, animate, ...rest } = props
    const { store: group, isDisabled, shared } = useOwner(GroupContext, 'AccordionItem', 'Accordion')
    const panel = useRadixPanel({ group, value, disabled: isDisabled || disabled, onBeforeChange, plugins, animate })
    return (
      <ItemContext.Provider value={useMemo(() => [panel, shared], [panel, shared])}>
        {renderElement('AccordionItem', 'div', rest, (given) => panel.getRootProps(shared, given))}
      </ItemContext.Provider>
    )
  },
)

/** The heading around a trigger. */
export const AccordionHeader = /* @__PURE__ */ definePart<HTMLHeadingElement, AccordionHeaderProps>(
  'AccordionHeader',
  (props) => {
    const [panel, shared] = useOwner(ItemContext, 'AccordionHeader', 'AccordionItem')
    return renderElement('AccordionHeader', 'h3', props, (given) =>
      mergeProps(Object.assign({}, panel.attributes, shared), given),
    )
  },
)

/** The button that toggles its item. */
export const AccordionTrigger = /* @__PURE__ */ definePart<HTMLButtonElement, AccordionTriggerProps>(
  'AccordionTrigger',
  (props) => {
    const [panel, shared] = useOwner(ItemContext, 'AccordionTrigger', 'AccordionItem')
    const own = { id: panel.triggerId, 'data-radix-collection-item': '', ...shared }
    return renderElement('AccordionTrigger', 'button', props, (given) => panel.getTriggerProps(own, given))
  },
)

/** What an item reveals. */
export const AccordionContent = /* @__PURE__ */ definePart<HTMLDivElement, AccordionContentProps>(
  'AccordionContent',
  (props) => {
    const [panel, shared] = useOwner(ItemContext, 'AccordionContent', 'AccordionItem')
    const own = { role: 'region', 'aria-labelledby': panel.triggerId, ...shared }
    return renderContent('AccordionContent', panel, props, own)
  },
)

export {
  Accordion as Root,
  AccordionContent as Content,
  AccordionHeader as Header,
  AccordionItem as Item,
  AccordionTrigger as Trigger,
}
